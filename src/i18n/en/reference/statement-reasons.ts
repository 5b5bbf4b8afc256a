import type { statementRules } from "../../../engine/rules/statement-rules";
import type { Reasons } from "../../teaching";

export const statementReasons: Reasons<typeof statementRules> = {
  "statement/column-ignored":
    "A statement reads with the schema that was newest when it was created, and never sees columns added later.",
  "statement/output-frozen":
    "Columns and `*` are resolved once, when a statement is created. Its output does not follow its sources.",
  "statement/cannot-recreate":
    "A statement is checked only when it is created. It can run on after a change that would make the same SQL invalid.",
  "statement/column-defaulted":
    "When an optional column leaves a source, a running statement reads its default in every new record.",
  "statement/value-misread":
    "A running statement keeps its old schema. If a column's meaning changes and its bytes stay readable, the statement misreads it silently.",
  "statement/source-breaks":
    "A running statement is an old reader of new records. It reads them whole, so it can fail on a column that it never uses.",
  "statement/upgrade-first":
    "The BACKWARD levels let through schemas that old readers cannot read. Every statement must be replaced before producers use such a schema.",
  "statement/schema-rejected":
    "A table's columns change only through Schema Registry, so the subject's compatibility level decides which changes can happen.",
  "statement/cannot-bootstrap":
    "A new statement reads a topic's history with the newest schema. Only a transitive level ensures that this works for every earlier version.",
  "statement/change-not-picked-up":
    "A statement takes a snapshot of its tables, views and functions when it is created. Later changes to them do not reach it.",
  "statement/topic-deleted":
    "A snapshot holds a table's definition, not its data. A statement cannot go on without the topic.",

  "statement/immutable":
    "A statement's query and properties cannot be edited. Any change to them takes a new statement, which starts with no state.",
  "statement/output-added":
    "A column that only the new statement gives does no harm to consumers of the others.",
  "statement/output-dropped":
    "Consumers that read a column lose it when the new statement no longer gives it.",
  "statement/output-retyped":
    "A column's type follows from its expression, so a new query can change the type that consumers see.",
  "statement/insert-miscounts": "An `INSERT` must give just as many columns as its table takes.",
  "statement/insert-mistyped":
    "An `INSERT` fills columns by position, not by name, and each value must fit its column's type.",
  "statement/cannot-plan":
    "Operators that work by time need a time attribute, and most cannot take a result back. Flink refuses them after a regular join, an aggregate or an upsert table.",
  "statement/updates-into-append":
    "Aggregates and some joins revise rows that they have already given. A table in append mode cannot take such updates.",
  "statement/totals-restart":
    "Evolving a materialized table discards its state, and by default resumes at the old offsets. Whatever was counted before is forgotten.",
  "statement/evolution-refused":
    "A materialized table keeps its topic and its consumers when it evolves, so it cannot lose a column.",
  "statement/offsets-without-state":
    "Carried-over offsets say where to read on, but bring no state. Only a stateless statement can take over in that way.",
};
