import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { CLI_GROUPS } from "./chunks.ts";

const NOTHING = "\0nothing";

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
    codeSplitting: { groups: CLI_GROUPS },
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
