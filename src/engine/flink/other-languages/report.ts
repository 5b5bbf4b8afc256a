import type { FieldRow, FieldSide, Outcome } from "../../format/field-map";
import type { Finding } from "../../format/finding";
import { message, type Message } from "../../format/message";
import { worstRisk, type Risk } from "../../format/risk";
import type { SideReport, StateReport } from "../../format/state-report";
import type { StateScenario, StateSide } from "../../format/state-scenario";
import { sortFindings } from "../../rules/finding";
import { pairByName } from "../report/rows";
import { releaseNamed } from "../releases";
import { verdictOf } from "../restore/verdict";
import type { DataClass } from "./classes";

export interface ClassSide {
  classes: DataClass[];
  /** The one that is taken as the state's type. */
  chosen?: DataClass;
}

interface Answer {
  headline: Message;
  outcome: Outcome;
}

/** A report with a field map, but without serializers, records or steps. */
export function reportOf(
  scenario: StateScenario,
  before: ClassSide,
  after: ClassSide,
  findings: Finding[],
): StateReport {
  const risk = worstRisk(findings);
  const { headline, outcome } = answerFor(risk, findings.length);
  const children = pairByName(outcome, rowsOf(before, "old"), rowsOf(after, "new"));
  return {
    kind: "state",
    verdict: verdictOf({
      stoppedBy: risk === "fails" ? "refusal" : undefined,
      hasUnseenParts: risk !== "none",
    }),
    risk,
    headline,
    role: scenario.role,
    backend: scenario.backend,
    findings: sortFindings(findings),
    diagnostics: [],
    fields: { outcome, risk, old: rootOf(before), new: rootOf(after), children },
    records: [],
    recordsGenerated: true,
    steps: [],
    old: sideReport(scenario.old, before),
    new: sideReport(scenario.new, after),
  };
}

function answerFor(risk: Risk, warnings: number): Answer {
  switch (risk) {
    case "none":
      return { headline: message("state/kept", { warnings }), outcome: "kept" };
    case "fails":
      return {
        headline: message("state/refused", {}),
        outcome: "incompatible",
      };
    default:
      return { headline: message("state/unknown", {}), outcome: "opaque" };
  }
}

function rootOf({ chosen }: ClassSide): FieldSide {
  const name = chosen?.name ?? "";
  return { name, path: "", type: name, range: chosen?.range };
}

function rowsOf({ chosen }: ClassSide, side: "old" | "new"): FieldRow[] {
  return (chosen?.properties ?? []).map(({ name, type, range }) => ({
    outcome: side === "old" ? "dropped" : "added",
    risk: "none",
    [side]: { name, path: name, type, range },
    children: [],
  }));
}

function sideReport({ flink, ttl = false }: StateSide, { classes, chosen }: ClassSide): SideReport {
  return {
    format: "java",
    type: chosen?.name ?? "",
    candidates: classes.map(({ name }) => name),
    roots: chosen ? [chosen.name] : [],
    flink,
    evidence: releaseNamed(flink).evidence,
    ttl,
    serializers: {},
    missingTypes: [],
  };
}
