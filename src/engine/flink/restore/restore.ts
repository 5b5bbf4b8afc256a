import type { FieldRow } from "../../format/field-map";
import { message } from "../../format/message";
import type { StateVerdict } from "../../format/state-report";
import { livesOnHeap, switchesTtl } from "../source/declared-state";
import { compare } from "../report/findings/compare";
import { worstCompatibility, type Compatibility } from "../report/findings/comparison";
import { noteKryo } from "../report/findings/kryo";
import { noteMerging, noteMergingKeys } from "../report/findings/merging";
import { changedSubclasses, noteSubclasses } from "../report/findings/subclasses";
import { noteUnseen } from "../report/findings/unseen";
import type { Inquiry } from "../inquiry";
import { noteKeyHash, noteUnsupportedKey } from "../report/findings/keys";
import { generatedRecords, type InputRecord } from "../source/records";
import { runtimeClassesOf } from "./runtime-classes";
import { avroKryoStop, checkStop, loadStop, releaseStop } from "./refusals";
import { Rewriter, type Fate } from "./rewrite";
import { comesBefore, firstStop, valueStops } from "../report/steps";
import type { Stop } from "./stop";

/** How the restore of one state goes. */
export interface Restore {
  verdict: StateVerdict;
  /** What Flink's check says of the whole state, TTL included. */
  compatibility: Compatibility;
  isBlind: boolean;
  isEager: boolean;
  stop?: Stop;
  /** The stop that comes of the classes alone, whatever their values are. */
  refusal?: Stop;
  rewriter: Rewriter;
  fields: FieldRow;
  records: InputRecord[];
  fates: Map<InputRecord, Fate>;
}

/** Plays the restore through: compares the types, then takes the records through what was found. */
export function restore(inquiry: Inquiry, given: InputRecord[] | undefined): Restore {
  const { change } = inquiry;
  const comparison = compare(change.old.root, change.new.root, inquiry);
  const subclasses = changedSubclasses(inquiry);

  const witnesses = [
    ...inquiry.witnesses,
    ...subclasses.map(({ name, slot }) => ({ path: slot.path, subclass: name })),
  ];
  const records = given ?? generatedRecords(witnesses, change.old);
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
  noteMerging(change.old.root, change.new.root, inquiry);
  noteMergingKeys(inquiry);
  const hasUnseenParts = noteUnseen(inquiry);

  const refusals = [
    keyStop(comparison.compatibility, inquiry),
    releaseStop(inquiry),
    loadStop(remembered, inquiry),
    kryo.isUpgraded ? avroKryoStop(inquiry) : undefined,
    checkStop({ ...comparison, compatibility: ofType }, inquiry),
  ].filter((stop) => stop !== undefined);

  const misfits = subclasses.filter((each) => each.compatibility && each.compatibility !== "as-is");
  // RocksDB migrates a map's values, and leaves its keys as they are.
  const isRewritten = migrates && (change.role !== "map-key" || livesOnHeap(change));
  const rewriter = new Rewriter(
    inquiry,
    isRewritten || refusals.length > 0,
    new Set(misfits.map(({ name }) => name)),
  );
  const getsToRead = refusals.every(({ step }) => comesBefore("read", step, change));
  const fates = rewriter.fatesOf(getsToRead ? values : []);
  const stop = firstStop(change, [...refusals, ...valueStops([...fates.values()], change)]);

  const isGarbled =
    livesOnHeap(change) &&
    misfits.length > 0 &&
    [...fates.values()].some(({ kind }) => kind === "unknown");
  let verdict: StateVerdict = hasUnseenParts || isGarbled ? "unverifiable" : compatibility;
  if (stop) verdict = "incompatible";
  if (kryo.isBlind && refusals.length === 0) verdict = "unverifiable";
  const isBlind = kryo.isBlind || hasUnseenParts || isGarbled;
  return {
    verdict,
    compatibility,
    isBlind,
    isEager: rewriter.isEager,
    stop,
    refusal: firstStop(change, refusals),
    rewriter,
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
