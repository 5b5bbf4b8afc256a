import type { NoParams } from "./params";

/** What can be wrong with a scenario, a link or a JSON text, whatever is asked about it. */
export interface InputMessages {
  "scenario/not-an-object": NoParams;
  "scenario/not-json": NoParams;
  "scenario/newer-version": { version: number };
  "scenario/missing-key": { key: string };
  "scenario/bad-value": { key: string; expected: string; received: string };
  "link/damaged": NoParams;
  "link/newer-version": { version: number };
  "limit/source-size": { megabytes: number };
  "limit/records-size": { megabytes: number };
  "limit/link-size": { megabytes: number };
  "limit/depth": { limit: number };
  "limit/fields": { limit: number };
  "limit/declared-fields": { limit: number };
  "limit/superclasses": { limit: number };
  "limit/values": { limit: number; perByte: number };
  "limit/versions": { limit: number };
  "limit/sql-size": { limit: number };
  "text/curly-quote": { found: string };
  "text/outside-fence": NoParams;
  "text/other-encoding": { encoding: string };
  "text/not-in-encoding": { encoding: string; line: number };
  "text/unknown-encoding": { encoding: string };
  "json/empty": NoParams;
  "json/unexpected": { found: string; expected: "value" | "key" | "colon" | "comma" };
  "json/unexpected-end": NoParams;
  "json/trailing-comma": NoParams;
  "json/trailing-text": NoParams;
  "json/single-quote": NoParams;
  "json/bad-string": NoParams;
  "json/bad-number": { found: string };
  "record/wrong-value": { path: string; expected: string; found: string };
  "record/missing-field": { path: string };
  "record/unknown-field": { path: string };
  "engine/internal-error": { detail: string };
}
