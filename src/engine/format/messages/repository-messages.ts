import type { NoParams } from "./params";

/** What is said about a folder's files, its build, its settings and its upgrade. */
export interface RepositoryMessages {
  "file/skipped": { name: string };
  "file/other-language": { names: string[] };
  "file/schema-built": { names: string[] };
  "file/not-text": NoParams;
  "file/not-checked": { names: string[] };
  "build/unreadable": { name: string };
  "build/no-release": { assumed: string };
  "build/unknown-release": { version: string; assumed: string };
  "settings/not-an-object": NoParams;
  "settings/unknown-key": { key: string; known: string[] };
  "settings/missing-key": { key: string };
  "settings/empty-value": { key: string };
  "settings/bad-value": { key: string; expected: string; received: string };
  "settings/unknown-rule": { rule: string };
  "upgrade/same-serializer": NoParams;
  "upgrade/new-state": NoParams;
  "upgrade/converted": NoParams;
}
