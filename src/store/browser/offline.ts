import { IS_EMBEDDED } from "./embed";

let isStarted = false;

/** Has the service worker keep the page for offline use. Call it once the page has loaded. */
export function keepForOffline(): void {
  if (isStarted || IS_EMBEDDED || import.meta.env.DEV) return;
  isStarted = true;
  void register();
  new MutationObserver(() => void register()).observe(document.documentElement, {
    attributeFilter: ["lang"],
  });
}

/** Each language has an address of its own, so a change of language fetches that one's words. */
async function register(): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener("controllerchange", tellRelease);
    tellRelease();
    await serviceWorker.register(`./service-worker.js?language=${document.documentElement.lang}`);
  } catch {
    // Over plain HTTP, or with storage blocked, the page simply needs its server.
  }
}

/** So that the service worker knows when no tab needs an earlier release any more. */
function tellRelease(): void {
  navigator.serviceWorker.controller?.postMessage(import.meta.url);
}
