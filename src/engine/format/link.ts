import { InputError, refuse } from "./diagnostic";
import { LIMITS, megabytes } from "./limits";
import { parseScenario, type Scenario } from "./scenario";

// A fragment is `v1/` and the scenario's JSON, deflated, in URL-safe base64. The zlib wrapper stays
// because its checksum exposes a damaged link; padding goes because chat apps mangle a final `=`.
const LINK_VERSION = 1;
const FRAGMENT = /^#?v(\d+)\/(.*)$/s;

/** Whether a fragment is meant to hold a scenario, sound or not. */
export function isScenarioFragment(fragment: string): boolean {
  return FRAGMENT.test(fragment);
}

/**
 * The address that opens the scenario on the page at `base`. Throws an `InputError` if too big.
 * The page's `view` goes in as one more key, which a reader of scenarios ignores.
 */
export async function linkTo(scenario: Scenario, base: string, view?: object): Promise<string> {
  const json = new Blob([JSON.stringify({ ...scenario, view })]);
  if (json.size > LIMITS.linkSize) refuseAsTooBig();
  const packed = await collect(json.stream().pipeThrough(new CompressionStream("deflate")));
  return `${base.replace(/#.*/s, "")}#v${LINK_VERSION}/${toBase64Url(packed)}`;
}

/** Throws an `InputError` for a link that is cut off, damaged, too big or of a later release. */
export async function scenarioFromFragment(fragment: string): Promise<Scenario> {
  return (await readLink(fragment)).scenario;
}

/** The scenario, and the view unchecked, since only the page knows its keys. Throws likewise. */
export async function readLink(fragment: string): Promise<{ scenario: Scenario; view: unknown }> {
  const [, version = "", payload = ""] = FRAGMENT.exec(fragment) ?? [];
  if (Number(version) > LINK_VERSION) {
    refuse(undefined, "link/newer-version", { version: Number(version) });
  }
  try {
    const packed = new Blob([fromBase64Url(payload)]);
    const json = await collect(packed.stream().pipeThrough(new DecompressionStream("deflate")));
    const text = new TextDecoder().decode(json);
    const scenario = parseScenario(text);
    const { view } = JSON.parse(text.trim()) as { view?: unknown };
    return { scenario, view };
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(undefined, "link/damaged", {});
  }
}

/** Stops at the limit as it reads, because 49 kB can unpack to 50 MB. */
async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size <= LIMITS.linkSize) continue;
    await reader.cancel();
    refuseAsTooBig();
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function refuseAsTooBig(): never {
  return refuse(undefined, "limit/link-size", { megabytes: megabytes(LIMITS.linkSize) });
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
