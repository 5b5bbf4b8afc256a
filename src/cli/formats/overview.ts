import type { BuildFact, UpgradeFate } from "../../engine/format/repository-report";
import type { Risk } from "../../engine/format/risk";
import type { StateReport } from "../../engine/format/state-report";
import type { Words } from "../words";
import { locate, stateReportOf, type Answer } from "./answer";

// What the text and the Markdown say of a whole job or repository, between verdict and findings.

/** One job, state or root type. */
export interface OverviewLine {
  risk: Risk;
  name: string;
  detail?: string;
  text: string;
}

export interface Overview {
  title?: string;
  lines: OverviewLine[];
  /** What is said of those that are not listed. */
  rest?: string;
}

export const MARKS = { none: "✓", "changes-data": "▲", unknown: "?", fails: "✕", error: "✕" };

/** Past this many, those that restore as they are are only counted. */
const MOST_LISTED = 12;

const RISK_OF_FATE: Record<UpgradeFate, Risk> = {
  keeps: "none",
  migrates: "none",
  rewrite: "fails",
  unknown: "unknown",
};

export function overviewsOf(answer: Answer, words: Words): Overview[] {
  const report = stateReportOf(answer);
  if (!report) return [];
  return [jobList(report, words), upgradePlan(report, words) ?? stateList(report, words)].filter(
    ({ lines, rest }) => lines.length > 0 || rest,
  );
}

function jobList({ jobs = [] }: StateReport, words: Words): Overview {
  if (jobs.length < 2) return { lines: [] };
  const listed = jobs.length > MOST_LISTED ? jobs.filter(({ risk }) => risk !== "none") : jobs;
  return {
    title: words.repository.jobs,
    lines: listed.map(({ id, risk }) => ({ risk, name: id, text: words.repository.job[risk] })),
    rest: restOf(jobs.length - listed.length, words.repository.otherJobs),
  };
}

function stateList({ states = [], types = [], jobs = [] }: StateReport, words: Words): Overview {
  const all = [...states, ...types];
  const changed = all.filter(({ risk, verdict }) => risk !== "none" || verdict !== "as-is");
  const listed = all.length > MOST_LISTED ? changed : all;
  const { otherStates, otherTypes } = words.repository;
  return {
    title: jobs.length > 1 ? words.states : undefined,
    lines: listed.map((state) => ({
      risk: state.risk,
      name: state.id,
      detail: types.includes(state) ? undefined : state.type,
      text: words.message(state.headline),
    })),
    rest: restOf(all.length - listed.length, states.length > 0 ? otherStates : otherTypes),
  };
}

function restOf(count: number, text: (count: number) => string): string | undefined {
  return count > 0 ? text(count) : undefined;
}

function upgradePlan(report: StateReport, words: Words): Overview | undefined {
  const { upgradePlan: steps = [], findings } = report;
  if (steps.length === 0) return undefined;
  const { upgrade } = words;
  const lines = steps.map(({ id, type, fate, finding, reason }) => {
    const cause = finding === undefined ? undefined : findings[finding];
    const why = cause ? words.finding(cause).title : words.message(reason);
    const where = cause?.path && cause.path !== id ? cause.path : undefined;
    const detail = id.endsWith(type) ? undefined : type;
    return { risk: RISK_OF_FATE[fate], name: id, detail, text: upgrade.line(fate, why, where) };
  });
  const needsJob = steps.some(({ fate }) => fate === "rewrite");
  // Modules may be on different releases, and the sides are those of the one that is shown.
  const [from, to] = [report.old.flink, report.new.flink];
  const title = from === to ? upgrade.title : upgrade.titleFor(from, to);
  return { title, lines, rest: needsJob ? upgrade.generate : undefined };
}

/** One sentence for all that was taken from the build. What both sides say alike is said once. */
export function buildNote(answer: Answer, words: Words): string | undefined {
  const facts = stateReportOf(answer)?.fromBuild ?? [];
  const groups = new Map<string, BuildFact[]>();
  for (const fact of facts) {
    const key = `${fact.what} ${fact.value}`;
    groups.set(key, [...(groups.get(key) ?? []), fact]);
  }
  const parts = [...groups.values()].flatMap((group) => {
    const [ofOld, ofNew] = ["old", "new"].map((side) =>
      group.filter((it) => it.range.input === side),
    );
    const own = (ofNew?.length ? ofNew : ofOld) ?? [];
    const [fact] = own;
    const location = locate(fact?.range, answer);
    if (!fact || !location) return [];
    const side = ofOld?.length && ofNew?.length ? undefined : fact.range.input;
    return words.repository.fact(fact, `${location.path}:${location.line}`, own.length - 1, side);
  });
  return parts.length > 0 ? words.repository.fromBuild(parts) : undefined;
}
