import { typeSummary } from "../flink/report/root-types";
import type { Finding } from "../format/finding";
import { message, type Message } from "../format/message";
import type { UpgradeFate, UpgradeStep } from "../format/repository-report";
import type { StateReport, StateSummary } from "../format/state-report";

/** What is to be done comes first. */
const ORDER: UpgradeFate[] = ["rewrite", "unknown", "migrates", "keeps"];

/** A line for each state, and one for each thing that is no one state's and stands in the way. */
export function upgradePlan(report: StateReport): UpgradeStep[] {
  const { findings, states = [], types = [] } = report;
  const isListed = report.states !== undefined || report.types !== undefined;
  const single = isListed || report.old.type === "" ? [] : [typeSummary(report, true)];
  // The findings are sorted, so a state's first is its worst.
  const worst = new Map<string | undefined, number>();
  findings.forEach(({ state = single[0]?.id, risk }, at) => {
    if (risk !== "none" && !worst.has(state)) worst.set(state, at);
  });

  const ofStates = [...states, ...types, ...single].map((state) => ({
    id: state.id,
    type: state.type,
    fate: fateOf(state),
    finding: worst.get(state.id),
    reason: reasonOf(state),
  }));
  const others = findings.flatMap((each, at) =>
    each.state === undefined && each.risk !== "none" && single.length === 0 ? stepOf(each, at) : [],
  );
  return [...ofStates, ...others].toSorted((a, b) => ORDER.indexOf(a.fate) - ORDER.indexOf(b.fate));
}

/** Data that the restore would lose or alter is kept only by a rewrite, too. */
function fateOf({ risk, verdict }: Pick<StateSummary, "risk" | "verdict">): UpgradeFate {
  if (risk === "unknown") return "unknown";
  if (risk !== "none") return "rewrite";
  return verdict === "migrated" || verdict === "reconfigured" ? "migrates" : "keeps";
}

function reasonOf(state: StateSummary): Message {
  if (state.risk !== "none") return state.headline;
  if (state.headline.id === "state/starts-empty") return message("upgrade/new-state", {});
  return message(fateOf(state) === "keeps" ? "upgrade/same-serializer" : "upgrade/converted", {});
}

function stepOf({ risk, path }: Finding, finding: number): UpgradeStep {
  const reason = message(risk === "fails" ? "state/refused" : "state/unknown", {});
  return { id: path, type: "", fate: fateOf({ risk, verdict: "as-is" }), finding, reason };
}
