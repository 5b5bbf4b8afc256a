import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const NOTHING = "\0nothing";

/** Modules that nearly every command loads, with all they import. Apart, each would be a file to open. */
const GROUPS = [
  {
    name: "basics",
    test: /engine.(util.|on-demand|format.(choices|diagnostic|field-map|file-kinds|limits|report|risk|source|stored)\.ts)/,
  },
  { name: "avro-parser", test: /engine.avro.(parse.parse|to-json)\.ts/ },
  {
    name: "snapshots",
    test: /engine.flink.(source.draft|savepoint.(listing|serializer-name))\.ts/,
  },
];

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
    codeSplitting: { groups: GROUPS },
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
