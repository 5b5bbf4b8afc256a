import type { Unread } from "../stored";
import type { NoParams } from "./params";

/** What can be wrong with a savepoint's files, and what the reader leaves unread. */
export interface SavepointMessages {
  "savepoint/no-metadata": NoParams;
  "savepoint/several": { folders: string[] };
  "savepoint/not-metadata": { file: string };
  "savepoint/newer": { file: string; version: number };
  "savepoint/older": { file: string; version: number };
  "savepoint/cut": { file: string };
  "savepoint/damaged": { file: string };
  "savepoint/zip-method": { file: string };
  "savepoint/record-too-large": { file: string; megabytes: number };
  "savepoint/missing-files": { files: string[]; more: number };
  "savepoint/changelog": { operator: string };
  "savepoint/unknown-snapshot": { state: string; className: string };
  "savepoint/records-unread": Unread & { state: string };
  "savepoint/records-not-reached": { state: string };
  "savepoint/which-state": { states: string[] };
  "savepoint/not-checked": { types: string[] };
  "savepoint/other-source": { type: string; path: string };
  "savepoint/other-job": { id: string };
  "savepoint/migration-needs-classes": NoParams;
  "inspect/not-state": NoParams;
  "inspect/other-language": NoParams;
  "inspect/untraced": { code: string };
  "inspect/type-unread": { state: string; types: string[] };
}
