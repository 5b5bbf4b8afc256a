import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const NOTHING = "\0nothing";

/** Small modules that nearly every command loads. Apart, each would be a file to open. */
const BASICS =
  /engine[\\/](util[\\/]|on-demand|format[\\/](choices|diagnostic|field-map|file-kinds|limits|report|risk|source|stored)\.ts)/;

/** Builds the command line for a quick start, which is most of a short command's time. */
export const quickStart: Plugin = {
  name: "quick-start",
  enforce: "pre",
  // Node starts CommonJS sooner than modules, and only CommonJS can be given bytecode.
  outputOptions: (options) => ({
    ...options,
    format: "cjs",
    dynamicImportInCjs: false,
    entryFileNames: "[name].js",
    chunkFileNames: "[name]-[hash].js",
    codeSplitting: { groups: [{ name: "basics", test: BASICS }] },
  }),
  // Commander loads this for subcommands that are programs of their own, and we have none.
  resolveId: (id, importer) =>
    id === "node:child_process" && importer?.includes("/commander/") ? NOTHING : undefined,
  load: (id) => (id === NOTHING ? "export {};" : undefined),
  writeBundle({ dir = "" }) {
    writeFileSync(join(dir, "package.json"), '{ "type": "commonjs" }\n');
    execFileSync(process.execPath, [".ci/save-bytecode.mjs", dir]);
  },
};
