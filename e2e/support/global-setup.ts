import { findOrInstallBrowser } from "./browser";
import { builtFiles, FOLDER, startSite } from "./site";

/** Finds a browser, and serves the production build. */
export default async function setUp() {
  process.env.CHROME_PATH = findOrInstallBrowser();
  const site = await startSite(builtFiles(), "max-age=3600");
  process.env.PLAYGROUND_URL = site.origin + FOLDER;
  return () => site.stop();
}
