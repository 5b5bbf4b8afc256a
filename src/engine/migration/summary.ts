import { message, type Message } from "../format/message";
import {
  FROM_CODE,
  FROM_DEFAULT,
  type ClassMigration,
  type DecisionSummary,
  type FieldMigration,
} from "../format/migration";
import { quote } from "../flink/source/values/view";
import type { MigrationScope } from "./operators";
import type { Plan } from "./plan";
import { needsDecision, type ClassConversion, type Decision, type FieldConversion } from "./step";
import { viewByShape } from "./view";

export function classSummary({ from, to, fields }: ClassConversion): ClassMigration {
  const oldFields = from.fields().map(({ name, shape }) => ({ name, type: shape.label }));
  return { from: from.label, to: to.label, oldFields, rows: fields.map(rowOf) };
}

function rowOf(conversion: FieldConversion): FieldMigration {
  const { id, field, suggested, source, step, isGuess } = conversion;
  const start = field.start();
  const bare = { ...field.shape, inUnion: false };
  return {
    id,
    name: field.name,
    type: field.shape.label,
    source: source?.name ?? (step ? FROM_CODE : FROM_DEFAULT),
    suggested,
    isGuess: isGuess || undefined,
    how: howOf(conversion),
    defaultValue: start === undefined ? undefined : quote(viewByShape(start, bare, "")),
  };
}

function howOf({ field, source, step }: FieldConversion): FieldMigration["how"] {
  if (!step) return "default";
  if (needsDecision(step)) return "undecided";
  return source?.shape.label === field.shape.label ? "copied" : "converted";
}

export function decisionSummary(decision: Decision): DecisionSummary {
  const { method, reason, place, from, to, names } = decision;
  return { method, question: message(reason, { place, from: from.label, to: to.label, names }) };
}

/** A note for each rename that the job takes on a guess. */
export function* guessedRenames({ planner }: Plan): Generator<Message> {
  for (const { to, fields } of planner.classes.values()) {
    for (const { field, source } of fields.filter(({ isGuess }) => isGuess)) {
      const names = { from: source?.name ?? "", to: `${to.label}.${field.name}` };
      yield message("migration/guessed-rename", names);
    }
  }
}

/** What the old savepoint has and the new one will not. */
export function* notCarried({ job, settings }: MigrationScope, plan: Plan): Generator<Message> {
  for (const { from, dropped } of plan.planner.classes.values()) {
    const names = dropped.map(({ name }) => name);
    if (names.length > 0) yield message("migration/lost-fields", { type: from.label, names });
  }
  if (job?.lostStates.length) yield message("migration/lost-states", { names: job.lostStates });
  const only = { uid: settings.get("uid") ?? "", name: settings.get("stateName") ?? "" };
  if (job) yield message("migration/lost-undeclared-states", {});
  else yield message("migration/lost-unknown-states", only);
  yield message("migration/lost-timers", {});
  const names = plan.operators
    .flatMap(({ states }) => states)
    .filter(({ value }) => value.old.ttl && value.new.ttl)
    .map(({ name }) => name.new);
  if (names.length > 0) yield message("migration/lost-ttl-clock", { names });
}
