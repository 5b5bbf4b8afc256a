import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { detectFormat } from "../engine";
import type { Scenario } from "../engine/format/scenario";
import type { JavaWasm } from "../engine/java/wasm";

let loading: Promise<JavaWasm> | undefined;

export function loadJavaWasm(): Promise<JavaWasm> {
  loading ??= Promise.all([download(runtimeUrl), download(grammarUrl)]).then(
    ([runtime, grammar]) => ({ runtime, grammar }),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** The engine asks for the parser only once its own scripts have arrived, and both can travel at once. */
export function loadJavaWasmAhead(scenario: Scenario): void {
  if (loading || scenario.kind !== "state" || detectFormat(scenario.new.files) !== "java") return;
  // If this fails, the engine's own request tries again, and reports it.
  loadJavaWasm().catch(() => {});
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}
