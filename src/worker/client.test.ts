import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ABANDONED_AFTER_MS, EngineClient, HUNG_AFTER_MS } from "./client";

class FakeWorker extends EventTarget {
  inputs = [];
  terminate = vi.fn();

  postMessage({ input }) {
    this.inputs.push(input);
  }

  reply(data) {
    this.dispatchEvent(new MessageEvent("message", { data }));
  }
}

let workers;
let client;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  client = new EngineClient(() => workers[workers.push(new FakeWorker()) - 1]);
});

afterEach(() => vi.useRealTimers());

test("only the newest of several requests is sent on and answered", async () => {
  const answers = ["a", "b", "c"].map((input) => client.run("evaluate", input));
  workers[0].reply({ type: "done", output: "A" });
  workers[0].reply({ type: "done", output: "C" });

  expect(workers[0].inputs).toEqual(["a", "c"]);
  expect(await Promise.all(answers)).toEqual([
    { status: "superseded" },
    { status: "superseded" },
    { status: "done", output: "C" },
  ]);
});

test("a silent worker is replaced, and its late reply counts for nothing", async () => {
  const hung = client.run("evaluate", "a");
  workers[0].reply({ type: "alive" });
  vi.advanceTimersByTime(HUNG_AFTER_MS);
  expect(await hung).toEqual({ status: "hung" });
  expect(workers[0].terminate).toHaveBeenCalled();

  const next = client.run("evaluate", "b");
  workers[0].reply({ type: "done", output: "A" });
  workers[1].reply({ type: "done", output: "B" });
  expect(await next).toEqual({ status: "done", output: "B" });
});

test("typing on does not put off the restart of a worker that is stuck", () => {
  void client.run("evaluate", "a");
  workers[0].reply({ type: "alive" });
  for (const input of ["b", "c", "d"]) {
    void client.run("evaluate", input);
    vi.advanceTimersByTime(ABANDONED_AFTER_MS / 3);
  }
  expect(workers[1].inputs).toEqual(["d"]);
});

test("a request can ask for more time", () => {
  void client.run("evaluate", "a", { extraMs: 5_000 });
  workers[0].reply({ type: "alive" });
  vi.advanceTimersByTime(HUNG_AFTER_MS + 4_999);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test("a long run reports its progress, and gives way to a newer request or a cancel", async () => {
  const onProgress = vi.fn();
  void client.run("evaluate", "a", { onProgress });
  workers[0].reply({ type: "progress", done: 0.25 });
  const newer = client.run("evaluate", "b");
  workers[0].reply({ type: "progress", done: 0.5 });
  expect(onProgress.mock.calls).toEqual([[0.25]]);
  expect(workers[1].inputs).toEqual(["b"]);

  client.cancel();
  expect(await newer).toEqual({ status: "cancelled" });
  expect(workers[1].terminate).toHaveBeenCalled();
});

test("a slow download is not a hang", () => {
  void client.run("evaluate", "a");
  vi.advanceTimersByTime(2 * HUNG_AFTER_MS);
  for (let beat = 0; beat < 5; beat++) {
    workers[0].reply({ type: "alive" });
    vi.advanceTimersByTime(HUNG_AFTER_MS / 2);
  }
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a worker that fails to start is reported, and tried again for the next request", async () => {
  const answer = client.run("evaluate", "a");
  workers[0].dispatchEvent(new Event("error"));
  expect(await answer).toEqual({ status: "crashed" });

  void client.run("evaluate", "b");
  expect(workers[1].inputs).toEqual(["b"]);
});

test("an output that nobody wants any more is never unpacked", async () => {
  const answers = ["a", "b"].map((input) => client.run("evaluate", input));
  const unpack = vi.fn();
  workers[0].reply({ type: "ready" });
  workers[0].dispatchEvent(Object.defineProperty(new Event("message"), "data", { get: unpack }));
  workers[0].reply({ type: "ready" });
  workers[0].reply({ type: "done", output: "B" });

  expect(await answers[1]).toEqual({ status: "done", output: "B" });
  expect(unpack).not.toHaveBeenCalled();
});
