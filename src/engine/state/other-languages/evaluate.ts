import { detectLanguage } from "../../core/detect-language";
import { refuse } from "../../core/diagnostic";
import type { FieldRow, FieldSide, Outcome } from "../../core/field-map";
import { message, type Message } from "../../core/message";
import { cleanPastedText } from "../../core/pasted-text";
import { worstRisk, type Risk } from "../../core/risk";
import { rangeIn, type Source } from "../../core/source";
import { sourcesOf } from "../../core/sources";
import type { SideReport, StateReport, StateVerdict } from "../../core/state-report";
import type { StateScenario, StateSide } from "../../core/state-scenario";
import { tokensOf } from "../../java/nodes";
import { finding, sortFindings } from "../../rules/finding";
import { pairByName } from "../compare/rows";
import { releaseNamed } from "../releases";
import { dataClassesIn, type DataClass } from "./classes";
import { kotlinFindings, scalaFindings } from "./rules";

const LANGUAGES = {
  kotlin: { name: "Kotlin", findingsOf: kotlinFindings },
  scala: { name: "Scala", findingsOf: scalaFindings },
};

function otherLanguageOf(sources: Source[]): keyof typeof LANGUAGES | undefined {
  return sources
    .map(detectLanguage)
    .find((language) => language === "kotlin" || language === "scala");
}

/** The answer for Kotlin and Scala, or nothing if the scenario has neither. */
export function evaluateOtherLanguage(scenario: StateScenario): StateReport | undefined {
  const [oldSources, newSources] = [sourcesOf(scenario, "old"), sourcesOf(scenario, "new")];
  const [language, newLanguage] = [otherLanguageOf(oldSources), otherLanguageOf(newSources)];
  if (language !== newLanguage) {
    refuse(
      rangeIn({ input: language ? "old" : "new", fileIndex: 0 }, 0, 1),
      "state/mixed-languages",
      {},
    );
  }
  if (!language) return undefined;

  const [oldClasses, newClasses] = [
    oldSources.flatMap(dataClassesIn),
    newSources.flatMap(dataClassesIn),
  ];
  const before = pick(oldClasses, scenario.old.type);
  const after = pick(newClasses, scenario.new.type ?? before?.name);
  const findings = before && after ? LANGUAGES[language].findingsOf(before, after) : [];

  const print = (sources: Source[], { flink, ttl = false }: StateSide): string =>
    [flink, ttl, ...sources.flatMap(({ text }) => tokensOf(cleanPastedText(text)))].join(" ");
  const isUntouched = print(oldSources, scenario.old) === print(newSources, scenario.new);
  if (!before || (!isUntouched && worstRisk(findings) === "none")) {
    findings.push(
      finding(
        "language/not-analysed",
        { path: "", new: after?.range },
        { language: LANGUAGES[language].name },
      ),
    );
  }

  const risk = worstRisk(findings);
  const { verdict, headline, outcome } = answerFor(risk, findings.length);
  const children = pairByName(outcome, rowsOf(before, "old"), rowsOf(after, "new"));
  return {
    kind: "state",
    verdict,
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
    old: sideReport(scenario.old, before, oldClasses),
    new: sideReport(scenario.new, after, newClasses),
  };
}

function pick(classes: DataClass[], wanted: string | undefined): DataClass | undefined {
  return classes.find(({ name }) => name === wanted?.split(".").at(-1)) ?? classes[0];
}

function answerFor(
  risk: Risk,
  warnings: number,
): { verdict: StateVerdict; headline: Message; outcome: Outcome } {
  if (risk === "none")
    return { verdict: "as-is", headline: message("state/kept", { warnings }), outcome: "kept" };
  if (risk === "fails")
    return {
      verdict: "incompatible",
      headline: message("state/refused", {}),
      outcome: "incompatible",
    };
  return { verdict: "unverifiable", headline: message("state/unknown", {}), outcome: "opaque" };
}

function rootOf(dataClass: DataClass | undefined): FieldSide {
  const name = dataClass?.name ?? "";
  return { name, path: "", type: name, range: dataClass?.range };
}

function rowsOf(dataClass: DataClass | undefined, side: "old" | "new"): FieldRow[] {
  return (dataClass?.properties ?? []).map(({ name, type, range }) => ({
    outcome: side === "old" ? "dropped" : "added",
    risk: "none",
    [side]: { name, path: name, type, range },
    children: [],
  }));
}

function sideReport(
  { flink, ttl = false }: StateSide,
  chosen: DataClass | undefined,
  all: DataClass[],
): SideReport {
  return {
    format: "java",
    type: chosen?.name ?? "",
    candidates: all.map(({ name }) => name),
    flink,
    evidence: releaseNamed(flink).evidence,
    ttl,
    serializers: {},
    missingTypes: [],
  };
}
