import { deservesFix, type Finding } from "../format/finding";
import type { TextEdit } from "../format/fix";
import type { Analysis, FixAll } from "../format/report";
import type { Scenario } from "../format/scenario";
import type { Report } from "../format/reports";
import type { StateReport } from "../format/state-report";
import type { JavaWasm } from "../java/wasm";
import { avroProposals } from "./avro/proposals";
import { Prover, tidy } from "./proof";
import type { Proposal } from "./proposal";

export interface FixHost {
  /** Without fixes. */
  evaluate(scenario: Scenario): Promise<Report>;
  loadJavaWasm(): Promise<JavaWasm>;
}

/** The worst ones. The rest get their turn as these are mended. */
const MOST_FINDINGS = 25;

/** Gives the report's findings the fixes that prove to work, and the report its `fixAll`. */
export async function addFixes(scenario: Scenario, report: Analysis, host: FixHost): Promise<void> {
  const prover = new Prover(scenario, report, (edited) => host.evaluate(edited));
  if (prover.isExhausted) return;
  const findings = report.findings.filter(deservesFix).slice(0, MOST_FINDINGS);
  const proposals = await proposalsFor(scenario, report, findings, host);

  const best = new Map<Finding, Proposal>();
  for (const [finding, proposed] of proposals) {
    for (const proposal of proposed) {
      const edits = tidy(proposal.edits);
      const after = await prover.prove(edits, [finding]);
      if (!after) continue;
      finding.fixes?.push({ title: proposal.title, edits, risk: after.risk });
      if (!best.has(finding)) best.set(finding, proposal);
    }
  }
  // A warning's fix is offered on its own, since it mends nothing that the change has broken.
  for (const finding of best.keys()) if (finding.warning) best.delete(finding);
  if (best.size > 1) report.fixAll = await fixAll(best, prover);
}

async function proposalsFor(
  scenario: Scenario,
  { jobs = [] }: Analysis & Pick<StateReport, "jobs">,
  findings: Finding[],
  host: FixHost,
): Promise<Map<Finding, Proposal[]>> {
  const inAvro = avroProposals(scenario, findings);
  if (scenario.kind !== "state") return inAvro;
  const { javaProposals } = await import("./java/proposals");
  const inJava = await javaProposals(scenario, jobs, findings, () => host.loadJavaWasm());
  return new Map(
    findings.map((each) => [each, [...(inJava.get(each) ?? []), ...(inAvro.get(each) ?? [])]]),
  );
}

/** Adds one fix after another, and keeps each that still works together with those before it. */
async function fixAll(best: Map<Finding, Proposal>, prover: Prover): Promise<FixAll | undefined> {
  const mended: Finding[] = [];
  const taken: Proposal[] = [];
  let result: { edits: TextEdit[]; after: Analysis } | undefined;
  for (const [finding, proposal] of best) {
    // One edit often mends several findings.
    if (result && (await prover.prove(result.edits, [finding]))) {
      mended.push(finding);
      continue;
    }
    const edits = tidy([...taken, proposal].flatMap((each) => each.edits));
    const after = await prover.prove(edits, [...mended, finding]);
    if (!after) continue;
    mended.push(finding);
    taken.push(proposal);
    result = { edits, after };
  }
  if (!result) return undefined;
  const remaining = result.after.findings
    .filter(({ risk }) => risk !== "none")
    .map((finding) => ({ ...finding, old: undefined, new: undefined }));
  const titles = taken.map(({ title }) => title);
  return { titles, edits: result.edits, risk: result.after.risk, remaining };
}
