import { createEngine, invalidReport, readContainer, type EvaluateOptions } from "../engine";
import { Digester } from "./digest";
import { Evaluations } from "./evaluations";
import { loadJavaWasm, loadJavaWasmAhead } from "./java-wasm";
import type { TaskName, Tasks } from "./protocol";
import { isLongRun, runRecords, withFirstPiece, type RunHost } from "./record-runs";
import { RewrittenFile } from "./rewritten";
import { readAndSample } from "./savepoint";

const engine = createEngine({ loadJavaWasm, isIncremental: true });

type Task<Name extends TaskName> = (
  input: Tasks[Name]["input"],
  onProgress: RunHost["onProgress"],
) => Promise<Tasks[Name]["output"]>;

function evaluator(options: EvaluateOptions = {}): RunHost["evaluate"] {
  return (scenario) => engine.evaluate(scenario, { fixes: false, ...options });
}

const evaluations = new Evaluations();

export const TASKS: { [Name in TaskName]: Task<Name> } = {
  evaluate(request, onProgress) {
    const { scenario, stored, detail } = request;
    loadJavaWasmAhead(scenario);
    const evaluate = evaluator({
      stored,
      // Records of the user's own may decide, and are never left out.
      records: detail !== "rows" || Boolean(scenario.records),
      // Progress counts the records if they are many, and else the files.
      onProgress: isLongRun(scenario) ? undefined : onProgress,
    });
    return evaluations.updateFor(request, { evaluate, onProgress });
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
