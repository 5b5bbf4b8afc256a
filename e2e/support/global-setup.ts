import { preview } from "vite";
import { findOrInstallBrowser } from "./browser";
import { BUILD, FOLDER } from "./site";

/** Finds a browser, and serves the production build. */
export default async function setUp() {
  process.env.CHROME_PATH = findOrInstallBrowser();
  const server = await preview({
    base: FOLDER,
    appType: "mpa",
    logLevel: "warn",
    preview: { host: "127.0.0.1", port: 0 },
    build: { outDir: BUILD },
  });
  process.env.PLAYGROUND_URL = server.resolvedUrls?.local[0];
  return () => server.close();
}
