import { preview } from "vite";
import { findOrInstallBrowser } from "./browser";

/** Serves the production build under a sub-path, so that every test also shows that this works. */
export default async function setUp() {
  process.env.CHROME_PATH = findOrInstallBrowser();
  const server = await preview({
    base: "/tools/playground/",
    appType: "mpa",
    logLevel: "warn",
    preview: { host: "127.0.0.1", port: 0 },
    build: { outDir: process.env.PLAYGROUND_BUILD ?? "dist/web" },
  });
  process.env.PLAYGROUND_URL = server.resolvedUrls?.local[0];
  return () => server.close();
}
