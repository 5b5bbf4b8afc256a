import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createEngine } from "../engine";
import { digest } from "./digest";
import type { Reply, Request, TaskName, Tasks } from "./protocol";

const HEARTBEAT_MS = 250;

const engine = createEngine({
  async loadJavaWasm() {
    const [runtime, grammar] = await Promise.all([download(runtimeUrl), download(grammarUrl)]);
    return { runtime, grammar };
  },
});

const HANDLERS: {
  [Name in TaskName]: (input: Tasks[Name]["input"]) => Promise<Tasks[Name]["output"]>;
} = {
  evaluate: async (scenario) => digest(await engine.evaluate(scenario)),
};

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}

function reply(message: Reply): void {
  self.postMessage(message);
}

async function handle<Name extends TaskName>({ task, input }: Request<Name>): Promise<void> {
  reply({ type: "alive" });
  const heartbeat = setInterval(() => reply({ type: "alive" }), HEARTBEAT_MS);
  try {
    reply({ type: "done", output: await HANDLERS[task](input) });
  } catch (error) {
    console.error(error);
    reply({ type: "crashed" });
  } finally {
    clearInterval(heartbeat);
  }
}

self.addEventListener("message", (event: MessageEvent<Request>) => void handle(event.data));
