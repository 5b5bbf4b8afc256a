import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const LATENCY_MS = 40;
/** 10 Mbit/s. */
const BYTES_PER_MS = 1250;

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves a folder on loopback, gzipped, as if over one line that carries a file at a time. */
export async function serveSlowly(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  const files = new Map(
    paths
      .filter((path) => statSync(path).isFile())
      .map((path) => [path, gzipSync(readFileSync(path))]),
  );
  let freeAt = 0;
  const server = createServer(({ url }, response) => {
    const path = join(folder, url === "/" ? "index.html" : url);
    const body = files.get(path);
    if (!body) return void response.writeHead(404).end();
    const now = performance.now();
    freeAt = Math.max(freeAt, now + LATENCY_MS) + body.length / BYTES_PER_MS;
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const headers = {
      "content-type": type,
      "content-encoding": "gzip",
      "cache-control": "max-age=600",
    };
    setTimeout(() => response.writeHead(200, headers).end(body), freeAt - now);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}/`,
    /** Forgets what a closed page had still asked for. */
    clear: () => (freeAt = 0),
    close: () => server.close().closeAllConnections(),
  };
}
