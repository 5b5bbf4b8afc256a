import type { NoParams } from "./params";

/** What can stand in the way of rewriting a file of records. */
export interface RewriteMessages {
  "rewrite/no-records": NoParams;
  "rewrite/which-state": { states: string[] };
  "rewrite/not-avro": NoParams;
  "rewrite/other-schema": NoParams;
  "rewrite/unknown-codec": { codec: string };
  "rewrite/too-long": { megabytes: number };
  "rewrite/unknown": { paths: string[] };
  "rewrite/computed": { path: string; expression: string };
}
