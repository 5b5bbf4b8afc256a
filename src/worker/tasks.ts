import { createEngine, invalidReport, readContainer, type EvaluateOptions } from "../engine";
import { digest, Digester } from "./digest";
import { loadJavaWasm, loadJavaWasmAhead } from "./java-wasm";
import type { TaskName, Tasks } from "./protocol";
import { isLongRun, runRecords, withFirstPiece, type RunHost } from "./record-runs";
import { RewrittenFile } from "./rewritten";
import { readAndSample } from "./savepoint";
import { UpdateMaker } from "./updates";

const engine = createEngine({ loadJavaWasm, isIncremental: true });

type Task<Name extends TaskName> = (
  input: Tasks[Name]["input"],
  onProgress: RunHost["onProgress"],
) => Promise<Tasks[Name]["output"]>;

function evaluator(options: EvaluateOptions = {}): RunHost["evaluate"] {
  return (scenario) => engine.evaluate(scenario, { fixes: false, ...options });
}

const updates = new UpdateMaker();

export const TASKS: { [Name in TaskName]: Task<Name> } = {
  async evaluate({ scenario, stored, detail, ...numbering }, onProgress) {
    loadJavaWasmAhead(scenario);
    const evaluate = evaluator({
      stored,
      records: detail !== "answer",
      // Progress counts the records if they are many, and else the files.
      onProgress: isLongRun(scenario) ? undefined : onProgress,
    });
    const evaluation = await digest(scenario, { evaluate, onProgress }, detail);
    return updates.next(scenario, evaluation, numbering);
  },
  async findFixes({ scenario, stored }) {
    const report = await engine.evaluate(scenario, { fixes: true, stored });
    if (report.verdict === "invalid") return { fixes: [] };
    return { fixes: report.findings.map(({ fixes = [] }) => fixes), all: report.fixAll };
  },
  async judge(scenario) {
    const { judgeAttempt } = await import("../lessons/judge");
    return judgeAttempt(scenario, evaluator());
  },
  async rewrite({ scenario, stored }, onProgress) {
    const evaluate = evaluator({ stored });
    const run = await runRecords(scenario, () => new RewrittenFile(), { evaluate, onProgress });
    return run.collector.finish();
  },
  async migration({ scenario, stored }) {
    const migration = await engine.migration(withFirstPiece(scenario), { stored });
    if ("verdict" in migration) return migration;
    const digester = new Digester("records");
    digester.add(migration.records, 0);
    return { ...migration, records: digester.records };
  },
  readSavepoint: (files) => readAndSample(files).catch((error: unknown) => invalidReport(error)),
  inspect: (scenario) => engine.inspect(scenario),
  readContainer: (bytes) => readContainer(bytes).catch((error: unknown) => invalidReport(error)),
};
