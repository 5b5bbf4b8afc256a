import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createEngine, invalidReport, readContainer } from "../engine";
import { digest } from "./digest";
import type { TaskName, Tasks } from "./protocol";

const engine = createEngine({
  async loadJavaWasm() {
    const [runtime, grammar] = await Promise.all([download(runtimeUrl), download(grammarUrl)]);
    return { runtime, grammar };
  },
});

export const TASKS: {
  [Name in TaskName]: (input: Tasks[Name]["input"]) => Promise<Tasks[Name]["output"]>;
} = {
  evaluate: async (scenario) => digest(await engine.evaluate(scenario)),
  readContainer: (bytes) => readContainer(bytes).catch((error: unknown) => invalidReport(error)),
};

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}
