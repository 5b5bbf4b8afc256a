import type { Finding } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import type { AvroAction } from "../../restore/action";
import { EXCEPTIONS } from "../../restore/exceptions";
import { livesOnHeap } from "../../savepoint/setting";
import type { Snapshot } from "../../savepoint/snapshot";
import { planInUse } from "../avro-rows";
import { placeOf, type Pair } from "../pair";
import { positionFindings } from "./avro-by-position";
import { valueRejected, type Context } from "./context";

const ABOUT_NAME = ["avro/type-renamed", "avro/name-mismatch"];

export function avroFindings(pair: Pair<AvroAction>, context: Context): Finding[] {
  const { action, before } = pair;
  const ofClass = otherClass(pair, context);
  const ofSchema = schemaFindings(pair, context).filter(
    (each) => ofClass.length === 0 || each.path !== before.path || !ABOUT_NAME.includes(each.rule),
  );
  // One comparison may be told more than once, and a report's findings are its own.
  const findings = [...ofClass, ...ofSchema].map((each) => ({ ...each }));

  // The whole schema is one node of the tree, so the field that throws is found by its path.
  const failure = context.failureBy(action);
  const { exception } = context.thrownBy(action);
  const failing = findings.filter(({ risk }) => risk === "fails");
  if (failure && failing.length === 0) return [...findings, valueRejected(failure, placeOf(pair))];
  const isTold = exception === undefined || failing.some((each) => each.exception === exception);
  const failingPath = failure?.message === exception ? failure?.path : undefined;
  const atPath = failing.find((each) => each.path === failingPath);
  const cause = atPath ?? failing.find((each) => each.exception === undefined) ?? failing[0];
  if (cause && !isTold) cause.exception = exception;
  return findings;
}

function schemaFindings(pair: Pair<AvroAction>, { comparison }: Context): Finding[] {
  const { findings = [], equal } = pair.action.check ?? {};
  // Flink does not ask Avro about schemas that are equal but for aliases, so none can do harm.
  if (equal) return findings.filter(({ risk }) => risk === "none");
  const plan = planInUse(pair.action);
  if (!plan) return findings;
  const place = placeOf(pair);
  const keepsOldSchema =
    livesOnHeap(comparison.change) && classOf(pair.action.declared) === GENERIC;
  return [
    ...positionFindings(plan, place, findings),
    ...(keepsOldSchema ? [finding("generic-record/old-schema", place, {})] : []),
  ];
}

const GENERIC = "GenericRecord";

function classOf(snapshot: Snapshot | undefined): string {
  return (snapshot?.kind === "avro" && snapshot.className) || GENERIC;
}

/** The savepoint names the Java class of the records too, which no alias covers. */
function otherClass(pair: Pair<AvroAction>, { comparison }: Context): Finding[] {
  const { saved, declared, loadProblem } = pair.action;
  const [from, to] = [classOf(saved), classOf(declared)];
  if (from === to) return [];
  const place = placeOf(pair);
  if (loadProblem) return [finding("avro-state/class-renamed", place, { from, to })];
  if (!livesOnHeap(comparison.change) && place.path === "") return [];
  const exception = EXCEPTIONS.classCast;
  return [finding("avro-state/other-class", place, { from, to }, { exception })];
}
