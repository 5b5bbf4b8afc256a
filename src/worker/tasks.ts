import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createEngine, invalidReport, readContainer } from "../engine";
import { digest, Digester } from "./digest";
import type { TaskName, Tasks } from "./protocol";
import { runRecords, withFirstPiece, type RunHost } from "./record-runs";
import { RewrittenFile } from "./rewritten";

const engine = createEngine({
  async loadJavaWasm() {
    const [runtime, grammar] = await Promise.all([download(runtimeUrl), download(grammarUrl)]);
    return { runtime, grammar };
  },
  isIncremental: true,
});

type Task<Name extends TaskName> = (
  input: Tasks[Name]["input"],
  onProgress: RunHost["onProgress"],
) => Promise<Tasks[Name]["output"]>;

const evaluate: RunHost["evaluate"] = (scenario) => engine.evaluate(scenario, { fixes: false });

export const TASKS: { [Name in TaskName]: Task<Name> } = {
  evaluate: (scenario, onProgress) => digest(scenario, { evaluate, onProgress }),
  async findFixes(scenario) {
    const report = await engine.evaluate(scenario, { fixes: true });
    if (report.verdict === "invalid") return { fixes: [] };
    return { fixes: report.findings.map(({ fixes = [] }) => fixes), all: report.fixAll };
  },
  async judge(scenario) {
    const { judgeAttempt } = await import("../lessons/judge");
    return judgeAttempt(scenario, evaluate);
  },
  async rewrite(scenario, onProgress) {
    const run = await runRecords(scenario, () => new RewrittenFile(), { evaluate, onProgress });
    return run.collector.finish();
  },
  async migration(scenario) {
    const migration = await engine.migration(withFirstPiece(scenario));
    if ("verdict" in migration) return migration;
    const digester = new Digester();
    digester.add(migration.records, 0);
    return { ...migration, records: digester.records };
  },
  readContainer: (bytes) => readContainer(bytes).catch((error: unknown) => invalidReport(error)),
};

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}
