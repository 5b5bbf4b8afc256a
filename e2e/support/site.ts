import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export const BUILD = process.env.PLAYGROUND_BUILD ?? "dist/web";
/** The page is served under a sub-path, so that every test also shows that this works. */
export const FOLDER = "/tools/playground/";

const TYPES = {
  "": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** The built page's files, by their addresses. */
export function builtFiles() {
  const files = new Map<string, string | Uint8Array>();
  for (const path of readdirSync(BUILD, { recursive: true, encoding: "utf8" })) {
    if (!statSync(join(BUILD, path)).isFile()) continue;
    const address = FOLDER + path.replaceAll("\\", "/").replace("index.html", "");
    files.set(address, readFileSync(join(BUILD, path)));
  }
  return files;
}

/**
 * Serves files on an origin of their own. A test may change them or take them away, so by default
 * nothing may come from the browser's cache.
 */
export async function startSite(files: Map<string, string | Uint8Array>, caching = "no-store") {
  const server = createServer((request, response) => {
    const [path] = String(request.url).split("?");
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const headers = { "content-type": type, "cache-control": caching };
    response.writeHead(files.has(path) ? 200 : 404, headers).end(files.get(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
