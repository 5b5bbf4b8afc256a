import type { NoParams } from "./params";

/** What can be wrong with SQL. */
export interface SqlMessages {
  "sql/unexpected": { found: string; after: string };
  "sql/unexpected-end": NoParams;
  "sql/missing": { symbol: string; after: string };
  "sql/trailing-comma": { found: string };
  "sql/unclosed": { opening: string };
  "sql/double-quote": NoParams;
  "sql/reserved-word": { word: string };
  "sql/misplaced-hint": NoParams;
  "sql/wrong-operator": { found: string; right: string };
  "sql/system-time": NoParams;
  "sql/dollar-after-dot": { name: string };
  "sql/key-outside-parentheses": NoParams;
  "sql/qualified-key": { name: string };
  "sql/key-enforced": NoParams;
  "sql/clause-order": { found: string };
  "sql/no-statement": NoParams;
  "sql/unknown-type": { name: string };
  "sql/missing-type": { name: string };
  "sql/duplicate-column": { name: string };
  "sql/unknown-table": { name: string; suggestion?: string };
  "sql/not-a-table": { name: string };
  "sql/unknown-column": { name: string; table?: string; suggestion?: string };
  "sql/unknown-qualifier": { name: string; known: string[] };
  "sql/hidden-by-alias": { name: string; alias: string };
  "sql/ambiguous-column": { name: string; tables: string[] };
  "sql/unknown-field": { name: string; known: string[] };
  "sql/unknown-window": { name: string };
  "sql/duplicate-alias": { name: string };
  "sql/column-count": { expected: number; found: number };
  "sql/insert-count": { table: string; expected: number; found: number };
  "sql/not-a-row": { name: string };
  "sql/not-a-collection": { type: string };
  "sql/not-a-time": { name: string };
  "sql/not-grouped": { name: string };
  "sql/misplaced-aggregate": { name: string };
  "sql/star-without-from": NoParams;
  "sql/window-arguments": { kind: string };
  "sql/hint-on-view": { name: string };
  "sql/compared-with-null": { test: string };
  "sql/schema-not-a-record": { table: string };
  "sql/recursive-schema": { name: string };
}
