import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { evaluate } from "../../dist/cli/library.js";

export const CLI = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

export const ms = (time) => `${time >= 100 ? Math.round(time) : time.toPrecision(2)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
export const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;

export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

/** Each job's median time. They take turns, so that a busy machine slows them alike. */
export async function race(jobs, { rounds, warmUp }) {
  const samples = jobs.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      await job();
      if (round >= 0) samples[index].push(performance.now() - start);
    }
  }
  return samples.map((each) => percentile(each, 50));
}

/** A figure for a time that may be at most `most` times its baseline's. */
export function beside(what, [time, baseline], name, most) {
  const result = `${ms(time)}; ${name} ${ms(baseline)}; ${times(time / baseline)}`;
  return { what, result, target: most && `${most}×`, holds: most && time <= most * baseline };
}

/** The bytes of heap that a job asks for, whether or not they are collected before it ends. */
export async function allocatedBy(job) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  await job();
  const grown = getHeapStatistics().used_heap_size - before;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  const { statistics } = profiler.stop();
  return statistics.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), grown);
}

/** The report without its fixes. A refusal would be quick, and must not pass for an answer. */
export async function verdictOf(scenario, options = {}) {
  const report = await evaluate(scenario, { fixes: false, ...options });
  if (report.verdict === "invalid") throw new Error(JSON.stringify(report.diagnostics[0]));
  return report;
}

const scratch = mkdtempSync(join(tmpdir(), "bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A folder with these files, which is gone when the run ends. */
export function scratchFolder(files) {
  const folder = mkdtempSync(join(scratch, "files-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Node reads extra certificates as it starts, which would pad the baseline of a cold start. */
const PLAIN_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function run(command, args, cwd, statuses = [0]) {
  const result = spawnSync(command, args, {
    cwd,
    env: PLAIN_ENV,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (!statuses.includes(result.status)) {
    throw new Error(`${command} failed: ${result.error ?? result.stderr + result.stdout}`);
  }
  return result;
}

const TELL_PEAK = new URL("tell-peak.mjs", import.meta.url).href;

/** Runs the command line in a process of its own, for its time and its peak resident memory. */
export function runCli(args, cwd, statuses) {
  const start = performance.now();
  const { stdout, stderr } = run(
    process.execPath,
    ["--import", TELL_PEAK, CLI, ...args],
    cwd,
    statuses,
  );
  const peak = 1024 * Number(stderr.trim().split("\n").at(-1));
  return { stdout, time: performance.now() - start, peak };
}

export const NO_JAVA = "skipped, as it needs a JDK and Maven";

export function hasJava() {
  return ["javac", "mvn"].every((tool) => spawnSync(tool, ["-version"]).status === 0);
}
