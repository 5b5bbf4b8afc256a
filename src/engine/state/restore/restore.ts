import type { FieldRow } from "../../core/field-map";
import { message } from "../../core/message";
import type { Source } from "../../core/source";
import type { StateVerdict } from "../../core/state-report";
import { livesOnHeap, switchesTtl } from "../change";
import { compare } from "../compare/compare";
import { worstCompatibility, type Compatibility } from "../compare/comparison";
import { noteKryo } from "../compare/kryo";
import { changedSubclasses, noteSubclasses } from "../compare/subclasses";
import { noteUnseen } from "../compare/unseen";
import type { Inquiry } from "../inquiry";
import { noteKeyHash, noteUnsupportedKey } from "../keys/key-rules";
import { generatedRecords, typedRecords, type InputRecord } from "../records";
import { runtimeClassesOf } from "../values/runtime-classes";
import { avroKryoStop, checkStop, loadStop, releaseStop } from "./refusals";
import { Rewriter, type Fate } from "./rewrite";
import { comesBefore, firstStop, valueStops } from "./steps";
import type { Stop } from "./stop";

/** How the restore of one state goes. */
export interface Restore {
  verdict: StateVerdict;
  /** What Flink's check says of the whole state, TTL included. */
  compatibility: Compatibility;
  isBlind: boolean;
  isEager: boolean;
  stop?: Stop;
  fields: FieldRow;
  records: InputRecord[];
  fates: Map<InputRecord, Fate>;
}

/** Plays the restore through: compares the types, then takes the records through what was found. */
export function restore(inquiry: Inquiry, typed: Source | undefined): Restore {
  const { change } = inquiry;
  const comparison = compare(change.old.root, change.new.root, inquiry);
  const subclasses = changedSubclasses(inquiry);

  const witnesses = [
    ...inquiry.witnesses,
    ...subclasses.map(({ name, slot }) => ({ path: slot.path, subclass: name })),
  ];
  const records = typed ? typedRecords(typed, change.old) : generatedRecords(witnesses, change.old);
  const values = records.filter((record) => "value" in record);
  const stored = runtimeClassesOf(
    change.old.root.serializer,
    values.map(({ value }) => value),
    inquiry.before,
  );

  const remembered = livesOnHeap(change) ? [] : [...stored.subclasses.keys()];
  const ofType = worstCompatibility(
    comparison.compatibility,
    remembered.length > 0 ? "reconfigured" : "as-is",
  );
  const migratesAnyway = change.role !== "key" && (switchesTtl(change) || change.valueMigrates);
  const compatibility = worstCompatibility(ofType, migratesAnyway ? "migrated" : "as-is");
  const migrates = compatibility === "migrated";
  noteSubclasses(subclasses, stored.subclasses, migrates, inquiry);
  const kryo = noteKryo(stored, inquiry);
  const hasUnseenParts = noteUnseen(inquiry);

  const refusals = [
    keyStop(comparison.compatibility, inquiry),
    releaseStop(inquiry),
    loadStop(remembered, inquiry),
    kryo.isUpgraded ? avroKryoStop(inquiry) : undefined,
    checkStop({ ...comparison, compatibility: ofType }, inquiry),
  ].filter((stop) => stop !== undefined);

  const misfits = subclasses.filter((each) => each.compatibility && each.compatibility !== "as-is");
  const rewriter = new Rewriter(
    inquiry,
    migrates || refusals.length > 0,
    new Set(misfits.map(({ name }) => name)),
  );
  const getsToRead = refusals.every(({ step }) => comesBefore("read", step, change));
  const fates = new Map<InputRecord, Fate>(
    getsToRead ? values.map((record) => [record, rewriter.fateOf(record)]) : [],
  );
  const stop = firstStop(change, [...refusals, ...valueStops([...fates.values()], change)]);

  let verdict: StateVerdict = hasUnseenParts ? "unverifiable" : compatibility;
  if (stop) verdict = "incompatible";
  if (kryo.isBlind && refusals.length === 0) verdict = "unverifiable";
  const isBlind = kryo.isBlind || hasUnseenParts;
  return {
    verdict,
    compatibility,
    isBlind,
    isEager: rewriter.isEager,
    stop,
    fields: comparison.row,
    records,
    fates,
  };
}

function keyStop(compatibility: Compatibility, inquiry: Inquiry): Stop | undefined {
  if (inquiry.change.role !== "key") return undefined;
  const exception = noteUnsupportedKey(inquiry);
  if (exception) return { step: "load", detail: message("step/job-not-built", {}), exception };
  noteKeyHash(compatibility, inquiry);
  return undefined;
}
