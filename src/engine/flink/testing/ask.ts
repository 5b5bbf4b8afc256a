import type { InvalidReport } from "../../format/report";
import type { StateReport } from "../../format/state-report";
import { stateExample } from "../../rules/example";
import { evaluate } from "../../testing/engine";

type Question = Parameters<typeof stateExample>;

/** The report on a change of one file. Throws if the input is refused. */
export async function ask(...question: Question): Promise<StateReport> {
  const report = await evaluate(stateExample(...question));
  if (report.verdict !== "invalid" && report.kind === "state") return report;
  throw new Error(`No state report: ${JSON.stringify(report.diagnostics)}`);
}

/** Why the input is refused. Throws if it is not. */
export async function refusal(...question: Question): Promise<InvalidReport["diagnostics"][0]> {
  const { verdict, diagnostics } = await evaluate(stateExample(...question));
  if (verdict === "invalid" && diagnostics[0]) return diagnostics[0];
  throw new Error(`Not refused: ${verdict}`);
}

export function rulesOf({ findings }: StateReport): string[] {
  return findings.map(({ rule }) => rule);
}

/** The text with its first `from` replaced. Throws if there is none, so that no edit is idle. */
export function edit(text: string, from: string, to: string): string {
  if (!text.includes(from)) throw new Error(`The text has no ${from}`);
  return text.replace(from, () => to);
}
