import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import type { Rolldown } from "vite";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";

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

const page: ViteUserConfig = {
  base: "./",
  plugins: [react(), contentSecurityPolicy],
  resolve: {
    alias: { util: fileURLToPath(new URL("src/worker/util-shim.ts", import.meta.url)) },
  },
  worker: { format: "es", rolldownOptions: { onLog: quietAboutEval } },
  // Vite's scan does not follow workers, and would find these only by reloading the first visit.
  optimizeDeps: {
    include: [
      "avsc/etc/browser/avsc-types.js",
      "buffer",
      "fzstd",
      "jsonata",
      "re2js",
      "snappyjs",
      "jsonc-parser",
      "web-tree-sitter",
    ],
  },
  build: {
    outDir: "dist/web",
    rolldownOptions: { onLog: quietAboutEval },
    // The policy allows no data: fonts.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, which loads after the page is up.
    chunkSizeWarningLimit: 4_000,
  },
};

const cli: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: { outDir: "dist/cli" },
};

const unitTests: ViteUserConfig = {
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 60_000 },
};

export default defineConfig(({ mode, isSsrBuild }) => {
  if (mode === "test") return unitTests;
  return isSsrBuild ? cli : page;
});
