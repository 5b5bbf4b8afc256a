import { meaningOf, typesWithin, type AvroSchema, type AvroValue } from "../avro";
import { Transcoder } from "../avro/transcode/transcoder";
import { Comparison } from "../flink/report/comparison";
import { storedClassesOf } from "../flink/restore/stored-classes";
import { livesOnHeap } from "../flink/savepoint/setting";
import type { StoredValue } from "../flink/savepoint/stored-value";
import type { Finding } from "../format/finding";
import { message } from "../format/message";
import type { ValueView } from "../format/value-view";
import { boxedName } from "../jvm/types";
import { analyseState } from "../flink/report/analyse";
import { type StateChange } from "../flink/source/declared-state";
import {
  javaRecord,
  parseJavaRecords,
  recordsSource,
  stored,
  typedRecords,
  type InputRecord,
} from "../flink/source/records";
import { restore, type Restore } from "../flink/restore/restore";
import { failureOf } from "../flink/restore/fate";
import { errorOf, notRestored, recordSide } from "../flink/report/results";
import type { SerializerOf } from "../flink/source/serializer";
import {
  invalidText,
  type AvroRoute,
  type TextRoute,
  type Outcome,
  type Route,
  type TextOutcome,
} from "./route";
import { avroShortcut } from "./shortcut/avro";
import { javaShortcut } from "./shortcut/java";

/** How many combinations of classes keep their restore. Past that they are worked out anew. */
const MOST_RESTORES_KEPT = 1000;

/** What Flink makes of each stored value as it restores. Throws an `InputError`. */
export function stateRoute(change: StateChange): Route {
  const { findings, steps } = analyseState(change, recordsSource(""));
  const stop = steps.find(({ status }) => status === "fails");
  if (stop) return refusedRoute(findings, stop.exception);

  const restorer = new Restorer(change, findings);
  const [was, is] = [change.old.root.serializer, change.new.root.serializer];
  const isAvro = was.kind === "avro" && is.kind === "avro";
  const route = isAvro ? avroRoute(restorer, was, is) : javaRoute(restorer);
  return { ...route, cautions: findings.filter(({ risk }) => risk === "changes-data") };
}

export function refusedRoute(findings: Finding[], exception?: string): TextRoute {
  const error = notRestored(exception);
  const refusal = { error, findings: findings.filter(({ risk }) => risk !== "none") };
  return { refusal, readText: () => [{ offset: 0, outcome: { status: "fails", error } }] };
}

/** Takes one value at a time through the restore. */
class Restorer {
  readonly comparison: Comparison;
  private readonly restores = new Map<string, Restore>();
  private readonly unknownPaths: string[];

  constructor(
    readonly change: StateChange,
    findings: Finding[],
  ) {
    this.comparison = new Comparison(change);
    // An untouched type that we cannot see into is no risk to the restore, but we cannot read it.
    const unseen = findings.filter(({ risk, params }) => risk === "unknown" || params.isUntouched);
    const paths = unseen.map(({ path }) => path).filter((path) => path !== "");
    this.unknownPaths = [...new Set(paths)];
  }

  outcomeOf(record: StoredValue): Outcome<StoredValue> {
    const { refusals, restorer } = this.restoreOf(record);
    const [refusal] = refusals;
    if (refusal) return { status: "fails", error: notRestored(refusal.exception) };
    const fate = restorer.fateOf(record, false);
    const failure = failureOf(fate);
    const error = errorOf(failure ? { kind: "fails", failure, stopsJob: false } : fate, undefined);
    if (error) return { status: "fails", error };
    if (fate.kind === "read") return { value: fate };
    return { status: "unknown", error: message("rewrite/unknown", { paths: this.unknownPaths }) };
  }

  /** The classes that a value holds are in the savepoint too, and so have a say in the restore. */
  private restoreOf(record: StoredValue): Restore {
    const { tree, hazards } = this.comparison;
    const { subclasses, underKryo } = storedClassesOf(tree, [record]);
    const kryo = [...underKryo].map(([path, names]) => [path, ...[...names].toSorted()]);
    const classes = JSON.stringify([[...subclasses.keys()].toSorted(), kryo]);
    if (this.restores.size > MOST_RESTORES_KEPT) this.restores.clear();
    const known = this.restores.get(classes) ?? restore(tree, [record], hazards);
    this.restores.set(classes, known);
    return known;
  }
}

function javaRoute(restorer: Restorer): TextRoute {
  const { change } = restorer;
  const viewOf = (record: StoredValue): Outcome<ValueView> => {
    const outcome = restorer.outcomeOf(record);
    if (!("value" in outcome)) return outcome;
    const { value } = recordSide(outcome.value, change.new);
    const computed = computedIn(value);
    if (!computed) return { value };
    const { path, expression } = computed;
    return { status: "unknown", error: message("rewrite/computed", { path, expression }) };
  };
  const outcomeOf = (record: InputRecord): TextOutcome<ValueView> => {
    if ("problem" in record) return invalidText(record.problem);
    const { range, warnings } = record;
    return { offset: range?.start ?? 0, outcome: viewOf(record), warnings };
  };
  const shortcut = javaShortcut(change, restorer.comparison.tree.root);
  return {
    readText: (source) => Array.from(typedRecords(source, change.old), outcomeOf),
    byRecord: shortcut && {
      shortcut,
      parse: (source) => parseJavaRecords(source, change.old),
      read: (record) => outcomeOf(javaRecord(record, change.old)),
    },
  };
}

function computedIn(view: ValueView): Extract<ValueView, { kind: "computed" }> | undefined {
  if (view.kind === "computed") return view;
  if (view.kind === "array") return view.items.map(computedIn).find(Boolean);
  if (view.kind !== "object") return undefined;
  return view.members.map(({ value }) => computedIn(value)).find(Boolean);
}

function avroRoute(
  restorer: Restorer,
  was: SerializerOf<"avro">,
  is: SerializerOf<"avro">,
): AvroRoute {
  const { change, comparison } = restorer;
  const { root } = comparison.tree;
  const { schema: writer } = was;
  // The heap hands the job the very record that it read, old schema and all.
  const keepsSchema = livesOnHeap(change) && was.avroClass === "generic";
  const reader = keepsSchema ? writer : is.schema;
  const className = boxedName(was.type);

  function read(value: AvroValue): Outcome<AvroValue> {
    const record = stored({ kind: "avro", className, schema: writer, value }, change.old);
    if ("problem" in record) return invalidText(record.problem).outcome;
    const outcome = restorer.outcomeOf(record);
    if (!("value" in outcome)) return outcome;
    const after = outcome.value.value;
    if (after?.kind === "avro") return { value: after.value };
    return { status: "unknown", error: message("rewrite/unknown", { paths: [] }) };
  }

  const isResolvedOnly =
    change.role !== "key" &&
    root.kind === "avro" &&
    !root.byPosition &&
    ![...typesWithin(reader)].some(isConverted);
  const plan = isResolvedOnly ? root.resolution?.plan : undefined;
  if (!plan) return { writer, reader, read };
  const shortcut = avroShortcut(plan, writer, reader);
  return { writer, reader, read, transcoder: new Transcoder(plan, writer), shortcut };
}

/** A generated class makes Java objects of these, which can refuse or alter a value. */
function isConverted(type: AvroSchema): boolean {
  const kind = meaningOf(type)?.kind;
  return kind === "time" || kind === "uuid";
}
