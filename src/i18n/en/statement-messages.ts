import type { StatementMessages } from "../../engine/format/messages/statement-messages";
import type { MessageTexts } from "../dictionary";
import { keepsState, STRATEGY_ACTIONS } from "./statement-words";
import { capitalize, code, codeList, count } from "./words";

function oldStatement(name: string | undefined): string {
  return name === undefined ? "the old statement" : code(name);
}

/** One path by its name, several by their number. */
function columnsOf(paths: string[]): string {
  const [only] = paths;
  return only !== undefined && paths.length === 1 ? code(only) : count(paths.length, "column");
}

const PROBLEMS = {
  none: "Needs a new statement",
  state: "Needs a new statement, which starts without state",
  data: "Needs a new statement, and its data will differ",
  unchecked: "Needs a new statement, and part of the change was not checked",
  refused: "The new statement does not work as it is written",
};

export const statementMessages: MessageTexts<StatementMessages> = {
  "statement/unchanged": ({ stateful, updating }) =>
    `Nothing has changed. The statement is ${stateful ? "stateful" : "stateless"}, and ${updating ? "updates its results" : "only appends"}`,
  "statement/keeps-running": ({ altered, ignored, bootstraps }) => {
    if (altered.length > 0) return `Keeps running, but gets wrong values for ${columnsOf(altered)}`;
    if (!bootstraps)
      return "Keeps running, but no new statement can start from the earliest offset";
    return ignored.length > 0
      ? `Keeps running, and ignores ${columnsOf(ignored)}`
      : "Keeps running, just as it was created";
  },
  "statement/rejected": ({ table, mode }) =>
    `The registry refuses this schema of ${code(table)} under ${mode}`,
  "statement/breaks": ({ paths }) =>
    `Fails once producers write the new schema, on ${columnsOf(paths)}`,
  "statement/deleted": ({ table }) => `Stops running: ${code(table)} is gone`,
  "statement/overflows": ({ paths }) =>
    `Keeps running, but large values overflow ${columnsOf(paths)}`,
  "statement/unchecked": ({ tables }) => `The change to ${codeList(tables)} was not checked`,
  "statement/other-changed": () => "Another statement of the script changed, and was not checked",
  "statement/savepoint": () => "Open-source Flink may refuse this statement's savepoint",
  "statement/sink-grew": ({ table, columns }) =>
    `The running statement does not fill ${codeList(columns)}, so ${code(table)} is taken to have gained that since.`,
  "statement/bad-partitions": ({ name }) =>
    `The offsets of ${code(name)} are cut off, or skip or repeat a partition. Paste them whole, from \`partition:0\` on.`,
  "statement/offsets-unmatched": ({ name, suggestion }) =>
    `Neither statement reads a table ${code(name)}, so its offsets are not used.${suggestion === undefined ? "" : ` Did you mean ${code(suggestion)}?`}`,
  "statement/replace": ({ strategy, problem }) =>
    strategy ? `${PROBLEMS[problem]}: ${STRATEGY_ACTIONS[strategy]}` : PROBLEMS[problem],
  "statement/bad-offsets": () =>
    "No offsets were found. Paste lines such as `orders: partition:0,offset:23;partition:1,offset:65`.",
  "statement/bad-time": ({ found }) =>
    `${code(found)} is not a time such as \`2026-01-15 09:07:00\`, so that one stands in for it.`,
  "statement/too-many-versions": ({ limit }) =>
    `The subjects have over ${limit} versions. Keep the recent ones.`,

  "reason/stateless": () => "The query keeps no state: each output row comes from one input row.",
  "reason/cannot-plan": () =>
    "Flink cannot plan the new statement. Mend it before you stop the old one.",
  "reason/cannot-bootstrap": ({ table }) =>
    `It would start from the earliest offset, and cannot read the older records of ${code(table)} correctly.`,
  "reason/may-meet-old-records": ({ table }) =>
    `It must start after the last record of ${code(table)} that has an older schema, which it cannot read correctly.`,
  "reason/unnamed-columns": ({ columns }) =>
    `Name ${codeList(columns)} with \`AS\` first: Avro takes no such name.`,
  "reason/history-unchecked": ({ table }) =>
    `Whether it can read the older records of ${code(table)} was not checked.`,
  "reason/nullable-key": ({ columns, untyped }) =>
    `A table that is created from a query needs a key that is never null, and ${codeList(columns)} may be. ${untyped.length > 0 ? `\`CAST\` ${codeList(untyped)} to a type, so that the table can be declared instead.` : "Give that a fallback with `COALESCE` first."}`,
  "reason/key-lost": ({ table, columns }) =>
    `The new query does not give all of ${codeList(columns)}, the key of ${code(table)}, so the new table has none.`,
  "reason/types-from-query": ({ columns }) =>
    `The type of ${codeList(columns)} cannot be told from the SQL, so the table is created from the query. With a \`CAST\`, it is declared column by column like the old one.`,
  "reason/no-topic": () => "Only a Kafka topic can be told where to start, and no source is one.",
  "reason/several-queries": () =>
    "A materialized table has one query, and this statement set has several.",
  "reason/not-materialized-yet": () =>
    "The old table is not a materialized one, so consumers move to a new topic this once. Later changes keep that topic.",
  "reason/same-topic": ({ table }) =>
    `Flink swaps the query, and consumers stay on ${code(table)}.`,
  "reason/state-discarded": ({ construct }) =>
    `${capitalize(keepsState(construct))}. Each evolution discards that, so the sources are read again and every result is written again.`,
  "reason/totals-restart": ({ mode }) =>
    `With ${code(mode)}, an evolution would silently restart its totals from zero. The SQL below says \`FROM_BEGINNING\`.`,
  "reason/old-rows-stay": () =>
    "Nothing is reprocessed: rows that are already written stay as the old query made them.",
  "reason/column-dropped": ({ table, columns }) =>
    `An evolution cannot drop or rename ${codeList(columns)} of ${code(table)}.`,
  "reason/distribution-fixed": () => "A table's distribution is fixed when it is created.",
  "reason/evolution-undocumented": ({ columns }) =>
    `Flink may refuse ${codeList(columns)}: changing a type and adding a \`NOT NULL\` column are not documented.`,
  "reason/key-undocumented": () =>
    "Flink may refuse the new primary key: changing it is not documented.",
  "reason/same-definition": () =>
    "The query is unchanged. Confluent's reference says that it evolves all the same, but its dbt adapter saw nothing happen.",
  "reason/any-statement": () =>
    "Every row is made again by the new query, and the old table stays until you are sure.",
  "reason/state-rebuilt": ({ construct }) =>
    `${capitalize(keepsState(construct))}. Reading everything again builds that up in full.`,
  "reason/needs-history": ({ tables }) =>
    `${codeList(tables)} must still hold every record that matters.`,
  "reason/consumers-move": ({ tables }) => `Every consumer has to move to ${codeList(tables)}.`,
  "reason/history-left-out": ({ from }) =>
    `The new table has nothing from before ${code(from)} UTC.`,
  "reason/partial-state": ({ construct }) =>
    `${capitalize(keepsState(construct))}, but knows nothing of earlier rows, so its results differ from those over the full history.`,
  "reason/window-aligned": ({ kind, start }) =>
    `The first whole ${code(kind)} window starts at ${code(start)}, and a filter leaves out the partial ones before it. The session's time zone is taken to be UTC.`,
  "reason/window-partial": ({ kind }) =>
    `No filter is added for this ${code(kind)} window, so its first results may be incomplete.`,
  "reason/read-whole": ({ tables }) =>
    `${codeList(tables)} is still read from the beginning, or rows that have not changed lately would be missing.`,
  "reason/keys-missing": ({ tables }) =>
    `Rows of ${codeList(tables)} that have not changed since then are missing.`,
  "reason/state-lost": ({ construct }) =>
    `${capitalize(keepsState(construct))}, and offsets do not carry that over.`,
  "reason/old-state-lost": ({ construct }) =>
    `In the old statement ${keepsState(construct)}, so rows that it has read may never come out.`,
  "reason/join-not-listed": () =>
    "Confluent's list of what rules it out does not name joins. If it is accepted, earlier rows no longer match.",
  "reason/window-listed": () =>
    "This window keeps no state, but Confluent lists windows among what rules it out. Pasted offsets work either way.",
  "reason/upsert-sink": ({ table }) =>
    `${code(table)} is an upsert table, for which Confluent does not carry offsets over exactly once.`,
  "reason/no-offsets-for": ({ tables, wereRead }) =>
    wereRead
      ? `There are no offsets for ${codeList(tables)}, so its whole history would be written again.`
      : `There are no offsets for ${codeList(tables)}, so reading starts at the table's default.`,
  "reason/negative-offsets": ({ table, partitions }) =>
    `${code(table)} has a negative offset in partition ${codeList(partitions)}, which goes in as it is. That is no position in the topic: if the old statement read nothing there, put 0.`,
  "reason/offset-meaning": () =>
    "The offsets go in as they are, as in Confluent's examples. If they name the last record read, each partition repeats one record.",
  "reason/starts-empty": ({ tables }) =>
    `${codeList(tables)} gets only the rows from the switch on, and consumers have to move to it.`,
  "reason/no-table": () => "The old statement writes no table that this query could take over.",
  "reason/no-key": ({ table }) =>
    `${code(table)} has no primary key, so every row would be there twice.`,
  "reason/appends": ({ table }) => `${code(table)} is in append mode, so its key replaces no row.`,
  "reason/key-changed": ({ from, to }) =>
    `The key changes from ${codeList(from)} to ${codeList(to)}, so new rows would not replace the old ones.`,
  "reason/has-key": ({ table, columns }) =>
    `New rows replace the old ones by ${codeList(columns)}, and consumers stay on ${code(table)}.`,
  "reason/columns-added": ({ table, columns, inRegistry }) =>
    `${code(table)} must first get ${codeList(columns)}, as optional${inRegistry ? " in Schema Registry" : ""}.`,
  "reason/columns-null": ({ table, columns }) =>
    `The new query leaves ${codeList(columns)} of ${code(table)} null.`,
  "reason/columns-required": ({ table, columns }) =>
    `${code(table)} needs ${codeList(columns)}, which the new query does not give.`,
  "reason/type-differs": ({ column, from, to }) =>
    `${code(column)} is now ${code(from)}, and the table has ${code(to)}.`,
  "reason/type-narrows": ({ column, from, to }) =>
    `${code(column)} is now ${code(from)}, and is cast to the table's ${code(to)}, which may lose digits.`,
  "reason/type-unknown": ({ columns }) =>
    `The type of ${codeList(columns)} cannot be told from the SQL. Check it against the table's.`,
  "reason/may-be-null": ({ columns }) =>
    `${codeList(columns)} may now be null, which the table does not allow. The statement fails on such a row.`,
  "reason/updates-into-append": ({ table }) =>
    `The new query updates its results, and ${code(table)} takes only inserts.`,
  "reason/meaning-unchecked": () =>
    "Only names and types can be checked, not whether the columns still mean the same. A row whose key no longer comes out stays in the table.",
  "reason/consumers-tolerate": () =>
    "Consumers must tolerate a burst of updates to every key, late and out of order.",

  "step/evolve": ({ table }) =>
    `Run this. Flink stops the query of ${code(table)}, and starts the new one.`,
  "step/create-materialized": ({ table }) =>
    `Create ${code(table)}. For later changes, edit this SQL and run it again.`,
  "step/start-new": () => "Start the new statement beside the old one.",
  "step/start-with-hints": () => "Start the new statement, with a hint on each table.",
  "step/start-with-set": () => "Or, instead of the hints, set one start for all tables.",
  "step/catch-up": () => "Wait until Messages Behind is near zero.",
  "step/move-consumers": ({ tables }) =>
    `Move the consumers to ${codeList(tables)}. Stream Lineage lists them.`,
  "step/stop-old": ({ name }) => `Stop ${oldStatement(name)}.`,
  "step/stop-old-in-time": ({ name }) =>
    `Stop ${oldStatement(name)} within 6 hours. The new one then starts at its offsets.`,
  "step/stop-for-offsets": ({ name }) =>
    `Leave ${oldStatement(name)} stopped: the pasted offsets must be those of its last stop.`,
  "step/start-waiting": ({ name }) =>
    `Submit the new statement in the same environment and region${name === undefined ? ", with the old one's name filled in" : ""}. It waits for the old one to stop.`,
  "step/start-at-offsets": () => "Start the new statement at those offsets.",
  "step/register-columns": ({ table, columns, inRegistry }) =>
    inRegistry
      ? `In Schema Registry, add ${codeList(columns)} to the schema of ${code(table)}, with a default of \`null\`.`
      : `Add ${codeList(columns)} to ${code(table)} as nullable, in its DDL and where its data is kept.`,
  "step/start-in-place": ({ tables }) =>
    `Once it has stopped, start the new statement on ${codeList(tables)}.`,
};
