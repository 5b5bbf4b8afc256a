import { linkTo, loadRules, withNeededFiles } from "../../engine";
import type { Risk } from "../../engine/format/risk";
import { FORMATTERS, type FormatName } from "../formats";
import { EXIT, UsageError } from "../io/errors";
import { tuneParserFor } from "../io/parser-tuning";
import { Progress } from "../io/progress";
import { currentSettings } from "../io/settings";
import { printError, printLine } from "../io/terminal";
import { evaluate } from "../node-engine";
import { currentWords } from "../words";
import { exitCodeOf, type Allowance, type Answer } from "../formats/answer";
import { questionFromFiles, type QuestionOptions } from "./from-files";

export interface CheckOptions extends QuestionOptions {
  against?: string;
  format: FormatName;
  failOn?: Risk;
  warnings?: boolean;
  allow?: string[];
  base?: string;
}

/** Prints the answer to each question that the paths ask, and sets the exit code. */
export async function checkCommand(given: string[], options: CheckOptions): Promise<void> {
  const { against, base, format } = options;
  const settings = currentSettings();
  const policy = {
    failOn: options.failOn ?? settings.failOn ?? "unknown",
    allowances: [...(await readAllowances(options.allow ?? [])), ...(settings.allow ?? [])],
  };
  if (given.length === 0 && against === undefined) {
    throw new UsageError("Give two paths, OLD and NEW, or --against and a commit.");
  }
  const paths = given.length > 0 ? given : (settings.paths ?? ["."]);
  const questions =
    against === undefined
      ? [await questionFromFiles(paths, options, true)]
      : await (await import("./from-history")).questionsFromHistory(against, paths, options);
  if (against !== undefined && questions.length === 0)
    printError(currentWords().nothingToCompare(against));

  const answers: Answer[] = [];
  for (const question of questions) {
    tuneParserFor(question.paths.new?.length ?? 0);
    const progress = new Progress();
    const report = await evaluate(question.scenario, {
      // Proving a fix takes another evaluation, and only the whole report has a place for its edits.
      fixes: format === "json",
      stored: await question.savepoint?.sample(),
      eachType: format === "json" && against !== undefined,
      onProgress: (done) => progress.show(() => currentWords().repository.progress(done)),
    });
    progress.clear();
    // The names of a savepoint's files are in no scenario, so only its reader can give them.
    const ofFiles = question.savepoint?.inspection.diagnostics ?? [];
    report.diagnostics.unshift(...ofFiles.filter(({ id }) => id === "savepoint/missing-files"));
    answers.push({
      ...question,
      report,
      policy,
      listsWarnings: options.warnings,
      link: base && (await linkTo(withNeededFiles(question.scenario, report), base)),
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
