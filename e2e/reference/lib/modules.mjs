import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** Calls `work` with all that these modules of src/engine export, straight from their source. */
export async function withModules(paths, work) {
  const { createServer } = await import("vite");
  const vite = await createServer({
    root: ROOT,
    mode: "test",
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const exported = {};
    for (const path of paths)
      Object.assign(exported, await vite.ssrLoadModule(`/src/engine/${path}`));
    return await work(exported);
  } finally {
    await vite.close();
  }
}
