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

export function decisionSummary({
  method,
  reason,
  place,
  from,
  to,
  names,
}: Decision): DecisionSummary {
  const params = { place, from: from.label, to: to.label, names };
  return { method, question: message(reason, params) };
}

/** A note for each rename that the job takes on a guess. */
export function guessedRenames({ planner }: Plan): Message[] {
  return [...planner.classes.values()].flatMap(({ to, fields }) =>
    fields.flatMap(({ field, source, isGuess }) =>
      source && isGuess
        ? message("migration/guessed-rename", {
            from: source.name,
            to: `${to.label}.${field.name}`,
          })
        : [],
    ),
  );
}

/** What the old savepoint has and the new one will not. */
export function notCarried(scope: MigrationScope, { planner, operators }: Plan): Message[] {
  const messages: Message[] = [...planner.classes.values()]
    .filter(({ dropped }) => dropped.length > 0)
    .map(({ from, dropped }) =>
      message("migration/lost-fields", {
        type: from.label,
        names: dropped.map(({ name }) => name),
      }),
    );
  const { job, settings } = scope;
  const lostStates = job?.lostStates ?? [];
  if (lostStates.length > 0) messages.push(message("migration/lost-states", { names: lostStates }));
  const only = { uid: settings.get("uid") ?? "", name: settings.get("stateName") ?? "" };
  messages.push(
    job
      ? message("migration/lost-undeclared-states", {})
      : message("migration/lost-unknown-states", only),
    message("migration/lost-timers", {}),
  );
  const names = operators
    .flatMap(({ states }) => states)
    .filter(({ value }) => value.old.ttl && value.new.ttl)
    .map(({ name }) => name.new);
  return names.length > 0
    ? [...messages, message("migration/lost-ttl-clock", { names })]
    : messages;
}
