import type { Level } from "../format/registry-scenario";
import type { Aspect } from "../format/statement-report";
import { rule } from "./rule";
import { AVRO_DECODER } from "./thrown";
import { EVOLUTION, fareExample, sourceExample, statementExample } from "./statement-examples";

export type BreakCause = "removed" | "renamed" | "nullable" | "symbol" | "type";

/** A source column, the output columns made from it, and whether a condition or a key reads it. */
export type ColumnUse = { path: string; outputs: string[]; isRead: boolean };

const WIDER = "(id STRING NOT NULL, km INT, note STRING)";

/** What a change to a table, view or function does to a statement that is running. */
export const statementSourceRules = {
  "statement/column-ignored": rule<{ path: string }>({
    risk: "none",
    source: EVOLUTION,
    example: sourceExample(WIDER),
  }),
  "statement/output-frozen": rule<{ added: string[]; dropped: string[]; retyped: string[] }>({
    risk: "none",
    source: EVOLUTION,
    example: sourceExample(WIDER, { old: "CREATE TABLE copied AS SELECT * FROM trips;" }),
  }),
  "statement/cannot-recreate": rule({
    risk: "none",
    warning: true,
    source: EVOLUTION,
    example: sourceExample(WIDER),
  }),
  "statement/column-defaulted": rule<ColumnUse & { after: string }>({
    risk: "changes-data",
    source: EVOLUTION,
    example: sourceExample("(id STRING NOT NULL)"),
  }),
  "statement/value-misread": rule<ColumnUse & { before?: string; after?: string }>({
    risk: "changes-data",
    source: EVOLUTION,
    example: fareExample("DECIMAL(8, 2)", "DECIMAL(8, 3)"),
  }),
  "statement/decimal-overflows": rule<ColumnUse & { written: string; read: string }>({
    risk: "changes-data",
    source: EVOLUTION,
    example: fareExample("DECIMAL(10, 2)", "DECIMAL(12, 2)"),
  }),
  "statement/history-misread": rule<
    ColumnUse & {
      table: string;
      versions: string[];
      overflows: boolean;
      before?: string;
      after?: string;
    }
  >({
    risk: "changes-data",
    source: EVOLUTION,
    example: fareExample("DECIMAL(10, 2)", "DECIMAL(12, 4)"),
  }),
  "statement/source-breaks": rule<ColumnUse & { cause: BreakCause }>({
    risk: "fails",
    source: EVOLUTION,
    throws: AVRO_DECODER,
    example: sourceExample("(id STRING NOT NULL, km BIGINT)"),
  }),
  "statement/upgrade-first": rule<{
    table: string;
    mode: Level;
    statements: string[];
    bootstraps: boolean;
  }>({
    risk: "fails",
    source: EVOLUTION,
    example: sourceExample("(km INT)", { mode: "BACKWARD_TRANSITIVE" }),
  }),
  "statement/schema-rejected": rule<{ table: string; mode: Level }>({
    risk: "fails",
    source: EVOLUTION,
    example: sourceExample("(km INT)", { mode: "FULL" }),
  }),
  "statement/cannot-bootstrap": rule<{ table: string; path: string; versions: string[] }>({
    risk: "changes-data",
    source: EVOLUTION,
    throws: AVRO_DECODER,
    example: sourceExample("(id STRING NOT NULL, km INT NOT NULL)", { mode: "FORWARD" }),
  }),
  "statement/change-not-picked-up": rule<{ aspect: Aspect; name: string; part?: string }>({
    risk: "none",
    source: EVOLUTION,
    example: sourceExample(
      "(id STRING NOT NULL, km INT) WITH ('scan.startup.mode' = 'latest-offset')",
    ),
  }),
  "statement/topic-deleted": rule<{ table: string }>({
    risk: "fails",
    source: EVOLUTION,
    example: statementExample({ newCatalog: "CREATE TABLE log (id STRING, km INT);" }),
  }),
};
