import type { Reply, Request, TaskName } from "./protocol";

const HEARTBEAT_MS = 250;

function reply(message: Reply): void {
  self.postMessage(message);
}

async function handle<Name extends TaskName>({ task, input }: Request<Name>): Promise<void> {
  reply({ type: "alive" });
  const heartbeat = setInterval(() => reply({ type: "alive" }), HEARTBEAT_MS);
  try {
    // A static import would put shared code in this file, and Safari runs a worker's first file
    // again when another imports it.
    const { TASKS } = await import("./tasks");
    const output = await TASKS[task](input, (done) => reply({ type: "progress", done }));
    reply({ type: "ready" });
    reply({ type: "done", output });
  } catch (error) {
    console.error(error);
    reply({ type: "crashed" });
  } finally {
    clearInterval(heartbeat);
  }
}

self.addEventListener("message", (event: MessageEvent<Request>) => void handle(event.data));
