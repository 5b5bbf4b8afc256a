import { setFlagsFromString } from "node:v8";

/** From this many files on, V8's optimising of the Java parser saves more time than it takes. */
const MANY_FILES = 200;
/** How much of a WebAssembly function V8 runs before it optimises it. */
const BUDGETS = { short: 2_000_000_000, long: 1_800_000 };

/** Takes effect only before the parser is loaded. */
export function tuneParserFor(files: number): void {
  setFlagsFromString(`--wasm-tiering-budget=${files < MANY_FILES ? BUDGETS.short : BUDGETS.long}`);
}
