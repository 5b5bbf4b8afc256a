import type { Risk } from "../../engine/format/risk";
import {
  allowanceFor,
  failsPolicy,
  findingsOf,
  locate,
  locateFinding,
  type Answer,
  type Location,
} from "./answer";
import type { Words } from "../words";
import { buildNote } from "./overview";
import { strategyNotes } from "./statement";
import { untouchedWarnings } from "./untouched";

/** A finding or a problem with the input, in words, as every format lists them. */
export interface Entry {
  /** The rule, or the diagnostic's message id. */
  id: string;
  level: Risk | "warning" | "error" | "allowed";
  title?: string;
  message: string;
  advice?: string;
  exception?: string;
  /** The state or the root type that it is about, where there are several. */
  state?: string;
  /** What to pass to `--allow`, for a finding. */
  allowance?: string;
  location?: Location;
  /** Whether it makes the check fail. */
  isFailure: boolean;
}

export function entriesOf(answer: Answer, words: Words): Entry[] {
  const { report, policy } = answer;
  const hidden = untouchedWarnings(answer);
  const diagnostics = report.diagnostics
    .filter((each) => !hidden.has(each))
    .map((diagnostic): Entry => ({
      id: diagnostic.id,
      level: diagnostic.severity,
      message: words.message(diagnostic),
      location: locate(diagnostic.range, answer),
      isFailure: report.verdict === "invalid",
    }));
  const findings = findingsOf(answer)
    .filter((each) => !hidden.has(each))
    .map((finding): Entry => {
      const { rule, path, risk, warning, exception, state } = finding;
      const text = words.finding(finding);
      const level = warning ? "warning" : risk;
      const allowed = allowanceFor(finding, policy);
      return {
        ...text,
        advice:
          allowed?.reason === undefined ? text.advice : words.repository.allowed(allowed.reason),
        id: rule,
        level: allowed ? "allowed" : level,
        title:
          state === undefined ? text.title : `${text.title} (\`${state.replaceAll("`", "'")}\`)`,
        exception,
        state,
        allowance: path === "" ? rule : `${rule}:${path}`,
        location: locateFinding(finding, answer),
        isFailure: failsPolicy(finding, policy),
      };
    });
  return [...findings, ...diagnostics];
}

export function headlineOf({ report }: Answer, words: Words): string {
  return report.verdict === "invalid" ? words.invalid : words.message(report.headline);
}

/** What a reader should know beside the findings. */
export function notesOf(answer: Answer, words: Words): string[] {
  const { report } = answer;
  if (report.verdict === "invalid") return [];
  if (report.kind === "registry") {
    const messages = [report.reason, ...(report.upgrade ? [report.upgrade.advice] : [])];
    return messages.map((message) => words.message(message));
  }
  if (report.kind === "statement") return strategyNotes(report, words);
  if (report.kind !== "state") return [];
  const documented = [report.old, report.new].filter(({ evidence }) => evidence === "documented");
  const notes = [...new Set(documented.map(({ flink }) => words.documented(flink)))];
  const hidden = untouchedWarnings(answer).size;
  const counted = hidden > 0 ? [words.repository.untouched(hidden)] : [];
  return [...counted, buildNote(answer, words) ?? [], ...notes].flat();
}

/** The whole of an entry as plain sentences. */
export function entryText({ message, advice, exception }: Entry, words: Words): string {
  return [message, advice, exception && `${words.throws} ${exception}`].filter(Boolean).join("\n");
}
