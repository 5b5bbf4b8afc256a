import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

const page: ViteUserConfig = {
  base: "./",
  plugins: [react()],
  resolve: {
    alias: { util: fileURLToPath(new URL("src/worker/util-shim.ts", import.meta.url)) },
  },
  worker: { format: "es" },
  // Vite's scan does not follow workers, and would find these only by reloading the first visit.
  optimizeDeps: {
    include: [
      "avsc/etc/browser/avsc-types.js",
      "buffer",
      "jsonata",
      "jsonc-parser",
      "web-tree-sitter",
    ],
  },
  build: { outDir: "dist/web" },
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
