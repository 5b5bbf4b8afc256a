// Keeps a copy of the page for offline use. It is a classic script, so it imports types alone.
import type { Release } from "./release";

interface LastingEvent extends Event {
  waitUntil: (work: Promise<unknown>) => void;
}

interface Events {
  install: LastingEvent;
  activate: LastingEvent;
  message: LastingEvent & { data: unknown };
  fetch: Event & { request: Request; respondWith: (response: Promise<Response>) => void };
}

/** TypeScript's own types for a service worker cannot be mixed with those of the page. */
declare const self: {
  addEventListener: <Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
  ) => void;
  skipWaiting: () => Promise<void>;
  clients: { claim: () => Promise<void>; matchAll: () => Promise<unknown[]> };
};

/** The build puts it in front of this script. */
declare const RELEASE: Release;

const PAGE = new URL("./", location.href).href;
const ASSETS = `${PAGE}assets/`;
/** Other copies of the playground, and other apps, may share the origin. */
const CACHE_PREFIX = `schema-evolution:${PAGE}:`;
const CACHE = CACHE_PREFIX + RELEASE.id;
const PATIENCE_MS = 3_000;

const language = new URLSearchParams(location.search).get("language") ?? "";
const files = (RELEASE.files[language] ?? []).map((path) => PAGE + path);

self.addEventListener("install", (event) => {
  event.waitUntil(keepFiles().then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// A tab sends the address of its script, which tells its release.
self.addEventListener("message", (event) => {
  if (files.some((file) => file === event.data)) event.waitUntil(dropEarlierReleases());
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const address = request.url.replace(/(?:index\.html)?(?:[?#].*)?$/s, "");
  if (address.startsWith(ASSETS)) event.respondWith(keptOrFetched(request));
  else if (files.includes(address)) event.respondWith(fetchedOrKept(request, address));
});

/** If any file fails, so does the installation, and the earlier release stays in charge. */
async function keepFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    files.map(async (file) => {
      if (!file.startsWith(ASSETS)) return cache.add(new Request(file, { cache: "no-cache" }));
      const kept = await caches.match(file, { ignoreVary: true });
      return kept ? cache.put(file, kept) : cache.add(file);
    }),
  );
}

/** An asset's name holds its hash, so any release's copy will do. An older tab gets its own so. */
async function keptOrFetched(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** The server comes first, so that a visit shows the newest release and no corrected answer waits. */
async function fetchedOrKept(request: Request, address: string): Promise<Response> {
  const kept = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  const fetched = fetch(request).then(
    (response) => (response.status >= 500 ? kept : response),
    () => kept,
  );
  const tooSlow = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fetched, tooSlow]);
}

/** Waits for a time with one tab open, since another may still load parts of an earlier release. */
async function dropEarlierReleases(): Promise<void> {
  const tabs = await self.clients.matchAll();
  if (tabs.length > 1) return;
  // Oldest first. A later one may be installing right now.
  const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
  const earlier = names.slice(0, Math.max(0, names.indexOf(CACHE)));
  await Promise.all(earlier.map((name) => caches.delete(name)));
}
