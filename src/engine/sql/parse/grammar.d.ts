/** vite.config.ts turns a grammar into its parser. */
declare module "*.grammar" {
  import type { LRParser } from "@lezer/lr";

  export const parser: LRParser;
}
