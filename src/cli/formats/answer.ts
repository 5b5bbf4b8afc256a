import { positionAt, RISKS, sourcesOf, worstRisk, type Report } from "../../engine";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type { Finding } from "../../engine/format/finding";
import type { Risk } from "../../engine/format/risk";
import type { SourceRange } from "../../engine/format/source";
import type { StateReport } from "../../engine/format/state-report";
import { EXIT } from "../io/errors";
import type { Question } from "../question";
import type { Words } from "../words";

/** A change that the user has said is intended: a rule, at one path or anywhere. */
export interface Allowance {
  rule: string;
  path?: string;
  state?: string;
  reason?: string;
}

export interface Policy {
  failOn: Risk;
  allowances: Allowance[];
}

/** A question with its report, as the output formats take it. */
export interface Answer extends Question {
  report: Report;
  policy: Policy;
  /** Whether to list the warnings about untouched state, which are otherwise only counted. */
  listsWarnings?: boolean;
  link?: string;
}

/** A range as people and CI systems name it. Lines and columns count from 1. */
export interface Location {
  path: string;
  line: number;
  column: number;
  /** The line's text, and how many of its characters the range covers. */
  text: string;
  length: number;
}

export function findingsOf({ report }: Answer): Finding[] {
  return report.verdict === "invalid" ? [] : report.findings;
}

export function stateReportOf({ report }: Answer): StateReport | undefined {
  return report.kind === "state" && report.verdict !== "invalid" ? report : undefined;
}

export function allowanceFor(
  { rule, path, state }: Finding,
  { allowances }: Policy,
): Allowance | undefined {
  return allowances.find(
    (each) => each.rule === rule && (each.path ?? path) === path && (each.state ?? state) === state,
  );
}

function isAllowed(finding: Finding, policy: Policy): boolean {
  return allowanceFor(finding, policy) !== undefined;
}

export function failsPolicy(finding: Finding, policy: Policy): boolean {
  return !isAllowed(finding, policy) && reaches(finding.risk, policy);
}

function reaches(risk: Risk, { failOn }: Policy): boolean {
  return RISKS.indexOf(risk) >= RISKS.indexOf(failOn);
}

export function exitCodeOf({ report, policy }: Answer): number {
  if (report.verdict === "invalid") return EXIT.badInput;
  const findings: Finding[] = report.findings;
  const remaining = findings.filter((finding) => !isAllowed(finding, policy));
  const risk = remaining.length === findings.length ? report.risk : worstRisk(remaining);
  return reaches(risk, policy) ? EXIT.findings : EXIT.ok;
}

export function locate(
  range: SourceRange | undefined,
  { scenario, paths }: Question,
): Location | undefined {
  const source = range && sourcesOf(scenario, range.input)[range.fileIndex];
  if (!range || !source) return undefined;
  const { line, column } = positionAt(source.text, range.start);
  const lineStart = range.start - column + 1;
  const [wholeLine = ""] = source.text.slice(lineStart).split(/[\r\n]/, 1);
  const text = wholeLine.trimEnd();
  const length = Math.max(1, Math.min(range.end - range.start, text.length - column + 1));
  const inScenario =
    range.input === "old" || range.input === "new" ? `${range.input}/${source.name}` : source.name;
  return { path: paths[range.input]?.[range.fileIndex] ?? inScenario, line, column, text, length };
}

/** A problem with the input on one line, after the place where it is. */
export function problemText(problem: Diagnostic, question: Question, words: Words): string {
  const location = locate(problem.range, question);
  const text = `${words.risks[problem.severity]}: ${words.message(problem)}`;
  return location ? `${positionText(location)}: ${text}` : text;
}

/** Where a finding is in the new code, or else in the old. */
export function locateFinding(finding: Finding, question: Question): Location | undefined {
  return locate(finding.new ?? finding.old, question);
}

/** What was checked, to tell several answers apart. */
export function subjectOf({ report, paths }: Answer, words: Words): string {
  if (report.kind === "state" && report.verdict !== "invalid") {
    const { jobs = [], states, types } = report;
    if (!states && !types && report.old.type !== "") return report.old.type;
    return words.repository.subject(jobs.length, states?.length ?? 0, types?.length ?? 0);
  }
  if (report.kind === "state") return report.kind;
  return (paths.versions ?? paths.new)?.at(-1) ?? report.kind ?? "";
}

export function positionText({ path, line, column }: Location): string {
  return `${path}:${line}:${column}`;
}
