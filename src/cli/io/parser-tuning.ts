/** From this many files on, V8's optimising of the Java parser saves more time than it takes. */
const MANY_FILES = 200;
/** How much of a WebAssembly function V8 runs before it optimises it. */
const BUDGETS = { short: 2_000_000_000, long: 1_800_000 };

/** Absent where the library runs in another program's process, whose flags are not ours to set. */
let budget: number | undefined;

export function tuneParserFor(files: number): void {
  budget = files < MANY_FILES ? BUDGETS.short : BUDGETS.long;
}

/** Called as the parser loads, and no sooner: once a flag is set, Node compiles its own modules without their cache. */
export async function applyParserTuning(): Promise<void> {
  if (budget !== undefined)
    (await import("node:v8")).setFlagsFromString(`--wasm-tiering-budget=${budget}`);
}
