import type { Aspect } from "../../engine/format/statement-report";
import type { statementRules } from "../../engine/rules/statement-rules";
import type { BreakCause, ColumnUse } from "../../engine/rules/statement-source-rules";
import { namedText, type RuleTexts } from "../dictionary";
import { sqlMessages } from "./sql-messages";
import { CONSTRUCTS, keepsState } from "./statement-words";
import { capitalize, code, codeList, count } from "./words";

const BREAKS: Record<BreakCause, string> = {
  removed: "is gone, and the statement's schema has no default for it",
  renamed: "has another name now, and the statement's schema has no default for it",
  nullable: "may now be null, which the statement's schema does not allow",
  symbol: "has a new symbol, which the statement's schema does not know",
  type: "has a type that the statement's schema cannot read",
};

function isUsed({ outputs, isRead }: ColumnUse): boolean {
  return isRead || outputs.length > 0;
}

function effect({ outputs, isRead }: ColumnUse): string {
  const parts = [
    ...(outputs.length > 0 ? [`feeds ${codeList(outputs)}`] : []),
    ...(isRead ? ["decides which rows come out"] : []),
  ];
  return parts.length > 0 ? `It ${parts.join(", and ")}.` : "The query does not use it.";
}

function example({ before, after }: { before?: string; after?: string }): string {
  return before === undefined || after === undefined
    ? ""
    : `: ${code(before)} is read as ${code(after)}`;
}

function changed(aspect: Aspect, name: string, part = ""): string {
  if (aspect === "function" || aspect === "view") return `the ${aspect} ${code(name)}`;
  if (aspect === "option") return `the option ${code(part)} of ${code(name)}`;
  if (aspect === "derived-column") return `the column ${code(part)} of ${code(name)}`;
  return `the ${aspect.replace("-", " ")} of ${code(name)}`;
}

export const statementRuleTexts: RuleTexts<typeof statementRules> = {
  "statement/column-ignored": {
    title: "New column ignored",
    reason:
      "A statement reads with the schema that was newest when it was created, and never sees columns added later.",
    message: ({ path }) =>
      `The statement keeps the schema that it was created with, so it never sees ${code(path)}.`,
  },
  "statement/output-frozen": {
    title: "The output stays as it was",
    reason:
      "Columns and `*` are resolved once, when a statement is created. Its output does not follow its sources.",
    message: ({ added, dropped, retyped }) => {
      const parts = [
        ...(added.length > 0 ? [`also output ${codeList(added)}`] : []),
        ...(dropped.length > 0 ? [`leave out ${codeList(dropped)}`] : []),
        ...(retyped.length > 0 ? [`give ${codeList(retyped)} another type`] : []),
      ];
      return `Columns and \`*\` are resolved once, when a statement is created. The same SQL submitted now would ${parts.join(", and ")}.`;
    },
    advice: () => "To get that output, replace the statement.",
  },
  "statement/cannot-recreate": {
    title: "The same SQL would now be refused",
    reason:
      "A statement is checked only when it is created. It can run on after a change that would make the same SQL invalid.",
    message: () =>
      "Flink checks a statement only when it is created. Against the tables as they are now, this one has an error.",
    advice: () => "Mend the SQL before you submit it again.",
  },
  "statement/column-defaulted": {
    title: "Column reads as its default",
    reason:
      "When an optional column leaves a source, a running statement reads its default in every new record.",
    message: (p) =>
      `Producers no longer write ${code(p.path)}, so the statement gets ${code(p.after)} in every new record. ${effect(p)}`,
    advice: (p) =>
      isUsed(p)
        ? "Replace the statement before producers stop writing the column."
        : "Nothing needs doing.",
  },
  "statement/value-misread": {
    title: "Value read with the old meaning",
    reason:
      "A running statement keeps its old schema. If a column's meaning changes and its bytes stay readable, the statement misreads it silently.",
    message: (p) =>
      `The statement reads ${code(p.path)} without an error, but not as it is now written${example(p)}. ${effect(p)}`,
    advice: () => "Add a new column for the new meaning, and keep writing the old one.",
  },
  "statement/decimal-overflows": {
    title: "Large values overflow",
    reason:
      "A running statement keeps a decimal's old precision. Flink makes `NULL` of a value with more digits than that.",
    message: (p) =>
      `${code(p.path)} is now written as ${code(p.written)}, and the statement reads it as ${code(p.read)}. Values that fit stay right. A larger one overflows, and becomes \`NULL\`. ${effect(p)}`,
    advice: () => "Replace the statement before producers write such a value.",
  },
  "statement/history-misread": {
    title: "A new statement misreads the history",
    reason:
      "Avro does not convert between scales or units. A new statement gives old records the newest schema's meaning, without an error.",
    message: (p) =>
      `A statement created now reads ${code(p.path)} wrongly in the records of ${p.versions.length > 0 ? codeList(p.versions) : "the old schema"}${p.overflows ? ": large values overflow, and become `NULL`" : example(p)}. ${effect(p)}`,
    advice: () =>
      "Do not reprocess those records: start after the last one, or put the new meaning in a new column.",
  },
  "statement/format-unchecked": {
    title: "Only Avro in a registry is checked",
    reason:
      "Avro's rules and the registry's levels for Avro say nothing about JSON, Protobuf, a database or a file.",
    message: ({ table, format }) =>
      `${code(table)} changed, and uses ${code(format)}, for which nothing is checked here. The statement goes on expecting the old columns.`,
    advice: () => "Try the old statement on new records, and a new one on old records.",
  },
  "statement/rules-unchecked": {
    title: "Migration rules are not run here",
    reason:
      "Confluent Cloud runs a subject's migration rules before a statement sees a record. What it then sees depends on those rules.",
    message: ({ table }) =>
      `Migration rules rewrite the records of ${code(table)} between its versions, so those versions were not compared.`,
    advice: () =>
      "Try the rules in Registry. A running statement needs the downgrade, and a new one the upgrade.",
  },
  "statement/other-unchecked": {
    title: "Another statement changed",
    reason: "Only the last statement of a script is compared with the one that it replaces.",
    message: () => "This statement is new or changed, and is not the last of its script.",
    advice: () => "Check it on its own, or put the inserts in one `EXECUTE STATEMENT SET`.",
  },
  "statement/answer-for-cloud": {
    title: "This answer is for Confluent Cloud",
    reason:
      "Confluent Cloud never plans a running statement again. Open-source Flink plans a job each time that it is submitted, against the tables as they are then.",
    message: ({ connectors }) =>
      `The tables use open-source connectors (${codeList(connectors)}), but the verdict and the strategies are Confluent Cloud's. An open-source job keeps its plan only until it is submitted again.`,
    advice: () =>
      "There, a stateless job usually goes on from a savepoint. `sql.tables.…` and `START_MODE` are Confluent's own.",
  },
  "statement/savepoint-at-risk": {
    title: "Open-source Flink may refuse the savepoint",
    reason:
      "Flink SQL keeps state as rows, whose types and operators follow from the plan. It does not promise to restore state into another plan.",
    message: ({ construct }) =>
      `${capitalize(keepsState(construct))}. If the change alters the types of those rows or the plan's operators, open-source Flink refuses the savepoint when the job is submitted again.`,
    advice: () => "Try the restore on a copy of the savepoint, and be ready to reprocess.",
  },
  "statement/source-breaks": {
    title: "New records cannot be read",
    reason:
      "A running statement is an old reader of new records. It reads them whole, so it can fail on a column that it never uses.",
    message: (p) =>
      `${code(p.path)} ${BREAKS[p.cause]}. ${isUsed(p) ? effect(p) : "The query does not use it, but a statement reads with the table's whole schema."}`,
    advice: () =>
      "Keep to changes that FULL allows, or start a compatibility group with migration rules.",
  },
  "statement/upgrade-first": {
    title: "Statements to upgrade first",
    reason:
      "The BACKWARD levels let through schemas that old readers cannot read. Every statement must be replaced before producers use such a schema.",
    message: ({ table, mode, statements }) =>
      `${mode} lets this schema through. Before any producer writes it, replace every statement that reads ${code(table)}: ${codeList(statements)}.`,
    advice: ({ bootstraps }) =>
      bootstraps
        ? "Register the schema, then replace the statements, then upgrade the producers."
        : "Neither schema reads the other's records, so no order is safe. Use a new topic, or migration rules.",
  },
  "statement/schema-rejected": {
    title: "The registry refuses the schema",
    reason:
      "A table's columns change only through Schema Registry, so the subject's compatibility level decides which changes can happen.",
    message: ({ table, mode }) =>
      `Under ${mode}, this schema of ${code(table)} cannot be registered, so no statement meets it. The other findings tell what would happen if it were.`,
    advice: () =>
      "Make the change compatible, or start a compatibility group with migration rules. Those are tried in Registry.",
  },
  "statement/cannot-bootstrap": {
    title: "No start from the earliest offset",
    reason:
      "A new statement reads a topic's history with the newest schema. Only a transitive level ensures that this works for every earlier version.",
    message: ({ table, path, versions }) =>
      `A statement created now reads ${code(table)} with its newest schema, and fails on ${code(path)} in the records of ${versions.length > 0 ? codeList(versions) : "the old one"}.`,
    advice: () =>
      "Start it after the last such record. BACKWARD_TRANSITIVE and FULL_TRANSITIVE rule this out.",
  },
  "statement/change-not-picked-up": {
    title: "The change does not reach the statement",
    reason:
      "A statement takes a snapshot of its tables, views and functions when it is created. Later changes to them do not reach it.",
    message: ({ aspect, name, part }) =>
      `The statement goes on with ${changed(aspect, name, part)} as it was when the statement was created.`,
    advice: () => "To pick up the change, replace the statement.",
  },
  "statement/topic-deleted": {
    title: "Table dropped",
    reason:
      "A snapshot holds a table's definition, not its data. A statement cannot go on without the topic.",
    message: ({ table }) =>
      `Dropping ${code(table)} deletes its topic, for which no snapshot can stand in. The statement goes to FAILED, STOPPED or RECOVERING.`,
    advice: () => "Stop or replace the statement first.",
  },
  "statement/immutable": {
    title: "A running statement cannot be edited",
    reason:
      "A statement's query and properties cannot be edited. Any change to them takes a new statement, which starts with no state.",
    message: ({ stateful }) =>
      `Its query, its properties and its table's name are fixed, so another statement has to take its place${stateful ? ", and that starts without its state" : ""}.`,
    advice: ({ stateful }) =>
      stateful
        ? "Only reprocessing builds the state up again, from what the sources still hold."
        : "The strategies say how to switch.",
  },
  "statement/output-added": {
    title: "New output",
    reason: "A column that only the new statement gives does no harm to consumers of the others.",
    message: ({ path }) => `The new statement also gives ${code(path)}.`,
  },
  "statement/output-dropped": {
    title: "Output removed",
    reason: "Consumers that read a column lose it when the new statement no longer gives it.",
    message: ({ path }) => `The new statement no longer gives ${code(path)}.`,
    advice: () => "Make sure that no consumer reads it.",
  },
  "statement/output-retyped": {
    title: "Output has another type",
    reason:
      "A column's type follows from its expression, so a new query can change the type that consumers see.",
    message: ({ path, from, to }) =>
      `${code(path)} was ${code(from)}, and the new query gives ${code(to)}.`,
    advice: ({ from }) => `Check the consumers, or cast it back to ${code(from)}.`,
  },
  "statement/insert-miscounts": {
    title: "The query does not fit the table",
    reason: "An `INSERT` must give just as many columns as its table takes.",
    message: ({ table, expected, found }) =>
      `The new query gives ${count(found, "column")}, but ${code(table)} takes ${expected}.`,
    advice: () =>
      "Use the SQL of a strategy, which names the columns or creates a table that fits.",
  },
  "statement/insert-mistyped": {
    title: "A column does not fit the table",
    reason:
      "An `INSERT` fills columns by position, not by name, and each value must fit its column's type.",
    message: ({ path, from, to }) =>
      `The new query gives ${code(from)} for ${code(path)}, which is ${code(to)}. An \`INSERT\` fills columns by position.`,
    advice: ({ to }) => `Cast it to ${code(to)}, or write to a new table.`,
  },
  "statement/cannot-plan": {
    title: "Flink cannot plan the new statement",
    reason:
      "Operators that work by time need a time attribute, and most cannot take a result back. Flink refuses them after a regular join, an aggregate or an upsert table.",
    message: (params) => namedText(sqlMessages, params.fault, params),
    advice: () => "It would never start. Mend it before you stop the old statement.",
  },
  "statement/updates-into-append": {
    title: "The table takes no updates",
    reason:
      "Aggregates and some joins revise rows that they have already given. A table in append mode cannot take such updates.",
    message: ({ table, construct }) =>
      `${capitalize(CONSTRUCTS[construct].name)} updates its results, but ${code(table)} is in append mode.`,
    advice: () => "Write to a table that has a primary key, or is in retract mode.",
  },
  "statement/totals-restart": {
    title: "Totals restart from zero",
    reason:
      "Evolving a materialized table discards its state, and by default resumes at the old offsets. Whatever was counted before is forgotten.",
    message: ({ table, mode, construct }) =>
      `${capitalize(keepsState(construct))}. Evolving ${code(table)} discards that, and with ${code(mode)} the earlier records are not read again. No error tells you.`,
    advice: () => "Put `START_MODE = FROM_BEGINNING` before `AS`.",
  },
  "statement/evolution-refused": {
    title: "An evolution cannot drop a column",
    reason:
      "A materialized table keeps its topic and its consumers when it evolves, so it cannot lose a column.",
    message: ({ table, columns }) => `The new query of ${code(table)} lacks ${codeList(columns)}.`,
    advice: () => "Keep the column, if only as `CAST(NULL AS …)`, or create a new table.",
  },
  "statement/offsets-without-state": {
    title: "Offsets carry no state",
    reason:
      "Carried-over offsets say where to read on, but bring no state. Only a stateless statement can take over in that way.",
    message: ({ construct }) =>
      `The new statement takes over the old one's offsets, but ${keepsState(construct)}, which would start empty.`,
    advice: () => "Remove `sql.tables.initial-offset-from`, and reprocess.",
  },
};
