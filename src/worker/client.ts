import type { Reply, Request, TaskName, Tasks } from "./protocol";

/** How long a worker may be silent before it counts as hung, unless a request asks for more. */
export const HUNG_AFTER_MS = 30_000;
/** The same, once a newer request is waiting and nobody wants the answer any more. */
export const ABANDONED_AFTER_MS = 1_500;

export type WorkerFailure = "hung" | "crashed" | "cancelled";

export type Answer<Output> =
  | { status: "done"; output: Output }
  | { status: "superseded" }
  | { status: WorkerFailure };

export interface RunOptions {
  /** How much longer than usual the worker may be silent. */
  extraMs?: number;
  /** From 0 to 1. */
  onProgress?: (done: number) => void;
  /** Whether what it parses makes the next request quicker, so that it is worth finishing unwanted. */
  warmsWorker?: boolean;
}

interface Job extends RunOptions {
  request: Request;
  settle: (answer: Answer<unknown>) => void;
}

function startEngineWorker(): Worker {
  return new Worker(new URL("engine.worker.ts", import.meta.url), { type: "module" });
}

/** Owns one worker. The newest request wins, and a worker that hangs or dies is replaced. */
export class EngineClient {
  private worker?: Worker;
  private running?: Job;
  private waiting?: Job;
  /** Unset until the worker's first reply: before it, the script may still be downloading. */
  private lastHeard?: number;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(private readonly startWorker: () => Worker = startEngineWorker) {}

  run<Name extends TaskName>(
    task: Name,
    input: Tasks[Name]["input"],
    options: RunOptions = {},
  ): Promise<Answer<Tasks[Name]["output"]>> {
    return new Promise((resolve) => {
      this.running?.settle({ status: "superseded" });
      this.waiting?.settle({ status: "superseded" });
      this.waiting = {
        request: { task, input },
        ...options,
        settle: resolve as Job["settle"],
      };
      if (!this.running) this.startNext();
      this.watch();
    });
  }

  /** Gives up all requests and frees the worker. The next request starts another. */
  cancel(): void {
    this.waiting?.settle({ status: "cancelled" });
    this.waiting = undefined;
    this.fail("cancelled");
  }

  private startNext(): void {
    this.running = this.waiting;
    this.waiting = undefined;
    if (!this.running) return;
    if (this.worker) this.lastHeard = performance.now();
    this.worker ??= this.connect();
    this.worker.postMessage(this.running.request);
  }

  private connect(): Worker {
    const worker = this.startWorker();
    let isNextUnwanted = false;
    worker.addEventListener("message", (event: MessageEvent<Reply>) => {
      // Reading `data` is what unpacks it, and a large report would hold up the typing.
      const reply = worker === this.worker && !isNextUnwanted ? event.data : undefined;
      isNextUnwanted = reply?.type === "ready" && this.waiting !== undefined;
      if (isNextUnwanted) this.finish({ status: "superseded" });
      else if (reply) this.receive(reply);
    });
    for (const event of ["error", "messageerror"]) {
      worker.addEventListener(event, () => {
        if (worker === this.worker) this.fail("crashed");
      });
    }
    return worker;
  }

  private receive(reply: Reply): void {
    this.lastHeard = performance.now();
    if (reply.type === "done") this.finish({ status: "done", output: reply.output });
    else if (reply.type === "crashed") this.fail("crashed");
    // A long run that nobody wants any more is not worth waiting for.
    else if (reply.type === "progress" && this.waiting && !this.running?.warmsWorker)
      this.fail("cancelled");
    else {
      if (reply.type === "progress") this.running?.onProgress?.(reply.done);
      this.watch();
    }
  }

  private fail(status: WorkerFailure): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.lastHeard = undefined;
    this.finish({ status });
  }

  private finish(answer: Answer<unknown>): void {
    this.running?.settle(answer);
    this.startNext();
    this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (!this.running || this.lastHeard === undefined) return;
    const patience = this.waiting
      ? ABANDONED_AFTER_MS
      : HUNG_AFTER_MS + (this.running.extraMs ?? 0);
    const silence = performance.now() - this.lastHeard;
    this.watchdog = setTimeout(() => this.fail("hung"), patience - silence);
  }
}

/** Runs one task in a worker of its own, where no other request supersedes it. Nothing if it fails. */
export async function runAlone<Name extends TaskName>(
  task: Name,
  input: Tasks[Name]["input"],
): Promise<Tasks[Name]["output"] | undefined> {
  const client = new EngineClient();
  const answer = await client.run(task, input);
  client.cancel();
  return answer.status === "done" ? answer.output : undefined;
}
