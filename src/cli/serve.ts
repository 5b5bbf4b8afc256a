import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt, UsageError } from "./io/errors";
import { printLine } from "./io/terminal";

const LOOPBACK = "127.0.0.1";
const PAGE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../web/", import.meta.url));

const CONTENT_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".json", "application/json"],
  [".txt", "text/plain; charset=utf-8"],
  [".wasm", "application/wasm"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".woff2", "font/woff2"],
  [".ttf", "font/ttf"],
  [".webmanifest", "application/manifest+json"],
]);

/** Serves the packaged page to this machine alone, until it is stopped. */
export async function serveCommand({ port }: { port: number }): Promise<void> {
  const files = pageFiles();
  const server = createServer((request, response) => void respond(files, request, response));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch {
    throw new UsageError(`Cannot listen on port ${port}. Choose another with --port.`);
  }
  const address = server.address();
  const actualPort = typeof address === "object" ? address?.port : port;
  await printLine(`The playground is at http://${LOOPBACK}:${actualPort}/ (Ctrl+C stops it)`);
}

/** Files by their address. Only these are served, so no request can name another. */
function pageFiles(): Map<string, string> {
  const entries = attempt("find the built page", () =>
    readdirSync(PAGE_FOLDER, { recursive: true, withFileTypes: true }),
  );
  const paths = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  const files = new Map(
    paths.map((path) => [`/${relative(PAGE_FOLDER, path).replaceAll(sep, "/")}`, path]),
  );
  return files.set("/", join(PAGE_FOLDER, "index.html"));
}

async function respond(
  files: Map<string, string>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [address = ""] = (request.url ?? "").split("?");
  const path = files.get(address);
  const body = path && (await readFile(path).catch(() => undefined));
  if (!path || !body) {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    return;
  }
  response.writeHead(200, {
    "content-type": CONTENT_TYPES.get(extname(path)) ?? "application/octet-stream",
    // A file under assets/ has its content's hash in its name.
    "cache-control": address.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
    "x-content-type-options": "nosniff",
  });
  response.end(body);
}
