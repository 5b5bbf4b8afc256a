import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const TYPES = {
  "": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** A server of a test's own, on another origin, whose files the test can change or take away. */
export async function startSite(files: Map<string, string | Uint8Array>) {
  const server = createServer((request, response) => {
    const [path] = String(request.url).split("?");
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    // Nothing may come from the browser's ordinary cache.
    const headers = { "content-type": type, "cache-control": "no-store" };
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
