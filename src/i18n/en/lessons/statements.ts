import type { STATEMENT_LESSONS } from "../../../lessons/tracks/statements";
import type { LessonTexts } from "../../teaching";

const FILTER = "The totals sum up all trips under 500 km, and no others";

export const statementLessons: LessonTexts<typeof STATEMENT_LESSONS> = {
  "select-star": {
    title: "What `*` means",
    story:
      "This statement runs on Confluent Cloud. It selects `*` from `trips`, and now `trips` gains a `voucher`.",
    why: "The statement keeps the schema that it was created with, and `*` was expanded back then. It runs on, and never sees `voucher`.",
    more: [
      "A statement’s query and properties can never be edited. Only its principal and compute pool can change, while it is stopped.",
      "One way to replace it always works, if the sources still hold their history: write to a new table, let it catch up, move the consumers, and stop the old statement.",
    ],
    task: "Write the statement that replaces it. It passes on the same trips, with their vouchers, to a new table.",
    goals: {
      name: "The new statement and its table have new names, of your choice",
      voucher: "It outputs `voucher`",
      rows: "It still outputs the `dock` and `km` of just the trips over 10 km",
    },
    hints: [
      "The new statement starts as a copy of the old one. It needs a name and a table of its own.",
      "The same query will do, since `*` is expanded afresh. In the new statement, change the names to `long-v2` and `long_trips_v2`.",
    ],
  },
  snapshot: {
    title: "What a statement remembers",
    story:
      "While the statement runs, someone gives `trips` a slower watermark, and drops the table `docks`.",
    why: "A statement takes a snapshot of its tables and functions, so a new watermark, option or function never reaches it. But a snapshot holds no data. Dropping `docks` deletes its topic, and the statement cannot go on.",
    more: [
      "`ALTER TABLE` can change a table’s watermark, its primary key and some options. Its physical columns change in Schema Registry. Its name is its topic’s, and never changes.",
    ],
    task: "Change the watermark, and let the statement live.",
    goals: { watermark: "The watermark of `trips` waits 60 seconds" },
    hints: [
      "The statement needs every topic that it reads.",
      "Copy `CREATE TABLE docks` from the old tables to the new ones.",
    ],
  },
  "upgrade-first": {
    title: "Who upgrades first?",
    story:
      "The topic’s level is BACKWARD_TRANSITIVE. Its new schema adds an optional `dock`, and removes `bike`, which the query does not use.",
    why: "The registry accepts it, since the new schema reads old records. But the running statement is an old reader. It reads whole records, and `bike` has no default.",
    more: [
      "Under a BACKWARD level, replace every statement before any producer writes the new schema. Under FULL or FULL_TRANSITIVE, the order does not matter.",
    ],
    task: "Add `dock` without breaking the running statement.",
    goals: { dock: "The new schema has `dock`, as a string" },
    hints: [
      "Keep to what FULL would allow: only fields with a default come and go.",
      'Put `{ "name": "bike", "type": "string" }` back in the new schema.',
    ],
  },
  "carry-offsets": {
    title: "Go on where it stopped",
    story:
      "A faulty bike reports absurd distances, so the new statement filters them out. To save time, it starts at the offsets where the old one stopped.",
    why: "Offsets say where to read on, but carry no state. The sums would start empty, so this is not allowed. It suits stateless statements, such as filters and routers, which then see each record exactly once.",
    more: [
      "To reprocess only part of the history, start from a timestamp with `scan.startup.mode`. If the query has windows, start at the edge of one, or the first is incomplete.",
    ],
    task: "Keep the filter, and get totals that are complete.",
    goals: { filter: FILTER },
    hints: [
      "The new statement has to read the trips from the beginning, which is the default.",
      "Remove the `SET` of `sql.tables.initial-offset-from`.",
    ],
  },
  "in-place": {
    title: "Keep the same table",
    story:
      "The consumers do not want to move, so the new statement inserts into the same table. It filters out bad trips, and also counts the good ones.",
    why: "An upgrade in place changes the query, and not the table. `totals` has two columns, and the new query gives three.",
    more: [
      "The table needs a primary key, so that new rows replace old ones. Stop the old statement first, and warn the consumers: every key is updated again, late and in bulk.",
    ],
    task: "Ship the filter into the same table.",
    goals: { filter: FILTER, table: "The new statement writes to `totals`" },
    hints: [
      "The query must give just the columns that the table has.",
      "Remove `COUNT(*) AS trips`, and the comma before it.",
    ],
  },
  "materialized-table": {
    title: "Evolve a materialized table",
    story:
      "`totals` is a materialized table. `CREATE OR ALTER` swaps its query and keeps the topic, so no consumer has to move. You add the filter.",
    why: "An evolution discards the query’s state, and by default reads on from where the old query stopped. So every total silently starts again from zero.",
    more: [
      "Confluent prefers this way of changing a query. An evolution can add columns, but cannot drop one.",
    ],
    task: "Evolve the table so that its totals cover all trips.",
    goals: { filter: FILTER, table: "`totals` is still a materialized table" },
    hints: [
      "Tell the new query where to start reading.",
      "Put `START_MODE = FROM_BEGINNING` before the first `AS`.",
    ],
  },
};
