// Holds the snapshots that the engine predicts from source to those that Flink has just written.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createServer } from "vite";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The savepoint in a case's folder, read into memory, since the folder is soon gone. */
export function savepointIn(folder) {
  const { savepoint } = JSON.parse(readFileSync(join(folder, "written.json"), "utf8"));
  const root = savepoint.startsWith("file:") ? fileURLToPath(savepoint) : savepoint;
  const paths = readdirSync(root, { recursive: true }).map((name) => join(root, name));
  return paths
    .filter((path) => statSync(path).isFile())
    .map((path) => {
      const bytes = readFileSync(path);
      return { path, size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
    });
}

/** Prints each difference, and says whether there was none. */
export async function checkSnapshots(written) {
  if (written.length === 0) return true;
  const vite = await createServer({
    root: ROOT,
    mode: "test",
    logLevel: "warn",
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const { compareSnapshots } = await vite.ssrLoadModule(
      "/src/engine/testing/predicted-snapshots.ts",
    );
    const counts = { compared: 0, different: 0 };
    for (const { id, scenario, files } of written) {
      const { compared, differences } = await compareSnapshots(scenario, files).catch((error) => ({
        compared: 0,
        differences: [`cannot be compared: ${error.message}`],
      }));
      for (const difference of differences) console.log(`snapshot ${id}: ${difference}`);
      counts.compared += compared;
      counts.different += differences.length;
    }
    console.log(
      `${written.length} savepoints: ${counts.compared} snapshots compared with their prediction, ${counts.different} differ`,
    );
    return counts.different === 0;
  } finally {
    await vite.close();
  }
}
