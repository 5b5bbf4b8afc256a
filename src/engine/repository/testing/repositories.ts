import type { StateReport } from "../../format/state-report";
import { evaluate } from "../../testing/engine";

/** Texts by path. */
export type Files = Record<string, string>;

/** The new side is the old with `edits` put in. A file whose edit is "" is deleted. */
export function scenarioOf(old: Files, edits: Files = {}, more: object = {}): object {
  const side = (files: Files): object => ({
    files: Object.entries(files).flatMap(([name, text]) => (text === "" ? [] : { name, text })),
  });
  return { version: 1, kind: "state", old: side(old), new: side({ ...old, ...edits }), ...more };
}

/** Throws if the input is refused. */
export async function check(...question: Parameters<typeof scenarioOf>): Promise<StateReport> {
  const report = await evaluate(scenarioOf(...question));
  if (report.verdict !== "invalid" && report.kind === "state") return report;
  throw new Error(`No state report: ${JSON.stringify(report.diagnostics)}`);
}

export function alarmsOf({ findings }: StateReport): string[] {
  return findings.flatMap(({ rule, risk }) => (risk === "none" ? [] : rule));
}
