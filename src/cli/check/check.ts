import { linkTo, loadRules } from "../../engine";
import type { Risk } from "../../engine/format/risk";
import { FORMATTERS, type FormatName } from "../formats";
import { EXIT, UsageError } from "../io/errors";
import { printError, printLine } from "../io/terminal";
import { evaluate } from "../node-engine";
import { currentWords } from "../words";
import { exitCodeOf, type Allowance, type Answer } from "../formats/answer";
import { questionFromFiles, type QuestionOptions } from "./from-files";

export interface CheckOptions extends QuestionOptions {
  against?: string;
  format: FormatName;
  failOn: Risk;
  allow?: string[];
  base?: string;
}

/** Prints the answer to each question that the paths ask, and sets the exit code. */
export async function checkCommand(paths: string[], options: CheckOptions): Promise<void> {
  const { against, base, format } = options;
  const policy = { failOn: options.failOn, allowances: await readAllowances(options.allow ?? []) };
  const questions =
    against === undefined
      ? [await questionFromFiles(paths, options)]
      : await (await import("./from-history")).questionsFromHistory(against, paths, options);
  if (against !== undefined && questions.length === 0)
    printError(currentWords().nothingToCompare(against));

  const answers: Answer[] = [];
  for (const question of questions) {
    // Proving a fix takes another evaluation, and only the whole report has a place for its edits.
    const report = await evaluate(question.scenario, { fixes: format === "json" });
    answers.push({
      ...question,
      report,
      policy,
      link: base && (await linkTo(question.scenario, base)),
    });
  }
  const output = FORMATTERS[format](answers, currentWords());
  // The code is set first, so that it stands even if nobody reads the output.
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.ok), ...answers.map(exitCodeOf));
  if (output !== "") await printLine(output);
}

/** A rule that does not exist is refused, since a typo would otherwise allow nothing, silently. */
async function readAllowances(texts: string[]): Promise<Allowance[]> {
  if (texts.length === 0) return [];
  const rules = await loadRules();
  return texts.map((text) => {
    const [rule = "", ...path] = text.split(":");
    if (!Object.hasOwn(rules, rule))
      throw new UsageError(
        `--allow: there is no rule "${rule}". Each finding shows its rule's id.`,
      );
    return { rule, path: path.length > 0 ? path.join(":") : undefined };
  });
}
