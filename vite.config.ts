import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildParserFile } from "@lezer/generator";
import react from "@vitejs/plugin-react";
import type { Rolldown } from "vite";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";
import { PAGE_GROUPS, WORKER_GROUPS } from "./.ci/chunks.ts";
import { jsonSchemas } from "./.ci/json-schemas.ts";
import { notices } from "./.ci/notices.ts";
import { quickStart } from "./.ci/quick-start.ts";
import manifest from "./package.json" with { type: "json" };
import { offline } from "./src/offline/plugin.ts";

// Monaco needs inline styles and data: images. Workers are not bound by this, so avsc can run there.
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Only the built page has the policy, since the development server injects an inline script. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
  ],
};

/** tree-sitter's loader has an `eval` that the Java grammar never reaches. */
const quietAboutEval: Rolldown.InputOptions["onLog"] = (level, log, report) => {
  if (log.code !== "EVAL" || !log.id?.includes("web-tree-sitter")) report(level, log);
};

/** Importing one name through the engine's index then loads that name's module, not all of them. */
const treeshake: Rolldown.InputOptions["treeshake"] = {
  moduleSideEffects: [{ test: /[\\/]src[\\/](engine|i18n|lessons)[\\/]/, sideEffects: false }],
};

const PARSER_CACHE = fileURLToPath(new URL("node_modules/.cache/lezer", import.meta.url));

/** Turns a grammar into its parser. That takes some ten seconds, so the result is kept. */
const lezerGrammars: Plugin = {
  name: "lezer-grammars",
  transform(grammar, fileName) {
    if (!fileName.endsWith(".grammar")) return undefined;
    const version = manifest.devDependencies["@lezer/generator"];
    const cached = `${PARSER_CACHE}/${version}-${createHash("sha1").update(grammar).digest("hex")}.js`;
    if (!existsSync(cached)) {
      mkdirSync(PARSER_CACHE, { recursive: true });
      // Renamed when whole, since another build may be looking for it.
      writeFileSync(`${cached}.${process.pid}`, buildParserFile(grammar, { fileName }).parser);
      renameSync(`${cached}.${process.pid}`, cached);
    }
    return { code: readFileSync(cached, "utf8"), map: null, moduleType: "js" };
  },
};

const { collect: collectNotices, write: writeNotices } = notices();

const page: ViteUserConfig = {
  base: "./",
  plugins: [react(), lezerGrammars, contentSecurityPolicy, jsonSchemas, writeNotices, offline()],
  resolve: {
    alias: { util: fileURLToPath(new URL("src/worker/util-shim.ts", import.meta.url)) },
  },
  worker: {
    format: "es",
    plugins: () => [lezerGrammars, collectNotices],
    rolldownOptions: {
      onLog: quietAboutEval,
      treeshake,
      // The rules load on demand for the page's sake. The worker always has them.
      checks: { ineffectiveDynamicImport: false },
      output: { codeSplitting: { groups: WORKER_GROUPS } },
    },
  },
  // Vite's scan does not follow workers, and would find these only by reloading the first visit.
  optimizeDeps: {
    include: [
      "@lezer/lr",
      "avsc/etc/browser/avsc-types.js",
      "buffer",
      "fflate",
      "fast-xml-parser",
      "fzstd",
      "ignore",
      "jsonata",
      "re2js",
      "smol-toml",
      "snappyjs",
      "jsonc-parser",
      "web-tree-sitter",
    ],
  },
  build: {
    outDir: "dist/web",
    rolldownOptions: {
      onLog: quietAboutEval,
      treeshake,
      output: {
        codeSplitting: { groups: PAGE_GROUPS },
        // A shared chunk is otherwise named after whichever of its modules comes last.
        chunkFileNames: ({ moduleIds }) =>
          `assets/${moduleIds.some((id) => id.endsWith("/editor/monaco.ts")) ? "monaco" : "[name]"}-[hash].js`,
      },
    },
    // The policy allows no data: fonts.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, which loads after the page is up.
    chunkSizeWarningLimit: 4_000,
  },
};

const cli: ViteUserConfig = {
  plugins: [lezerGrammars, writeNotices, quickStart],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: "dist/cli",
    ssr: true,
    // Less to parse at every start.
    minify: true,
    // The Java parser's WebAssembly is copied in beside the code, which reads it from there.
    ssrEmitAssets: true,
    assetsDir: "",
    assetsInlineLimit: 0,
    rolldownOptions: {
      input: ["main", "run", "bytecode", "library"].map((name) => `src/cli/${name}.ts`),
      onLog: quietAboutEval,
      treeshake,
    },
  },
};

const unitTests: ViteUserConfig = {
  plugins: [lezerGrammars],
  test: {
    include: ["src/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // The files share a loaded engine, its optimised code, and the reports on the recorded cases.
    isolate: false,
    // Node 20 spends a third of the run on optimising code that the next test no longer calls.
    // Later releases do not have this flag.
    execArgv: process.version.startsWith("v20.") ? ["--interrupt-budget=1000000"] : [],
    // Titles are cut at this length, and a recorded case is run by the id in its title.
    chaiConfig: { truncateThreshold: 200 },
  },
};

export default defineConfig(({ mode }) => {
  if (mode === "test") return unitTests;
  return mode === "cli" ? cli : page;
});
