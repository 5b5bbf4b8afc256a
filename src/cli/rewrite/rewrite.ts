import { InputError, type RecordFormat, type RecordNotice, type Rewriter } from "../../engine";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type { RecordError } from "../../engine/format/record-result";
import { isSchema, referencesOf, versionFiles, type QuestionOptions } from "../check/from-files";
import { registryQuestion, stateQuestion } from "../check/question";
import { problemText } from "../formats/answer";
import { EXIT, UsageError } from "../io/errors";
import { messageWithHint, naming, type TextFile } from "../io/files";
import { refuseInputAsOutput, STDOUT } from "../io/input-guard";
import { isTerminal } from "../io/output";
import { savepointAt } from "../io/savepoint";
import { printError } from "../io/terminal";
import { Progress } from "../io/progress";
import { engine } from "../node-engine";
import type { Question } from "../question";
import { currentWords } from "../words";
import { openDestination } from "./destination";
import { openRecords, readTypes, storedInput, type RecordsInput } from "./inputs";

export interface RewriteOptions extends QuestionOptions {
  out?: string;
  encoding?: string;
}

/** The same slip is often in every record. */
const MOST_WARNINGS = 20;

/** Takes a file of records through the change, and returns the exit code. */
export async function rewriteCommand(paths: string[], options: RewriteOptions): Promise<number> {
  const out = options.out === "-" ? undefined : options.out;
  const savepoint = await savepointAt(paths[0] ?? "-");
  const { input, question } = savepoint
    ? await storedInput(savepoint, paths.slice(1), options)
    : { input: openRecords(options.records), question: await questionOf(paths, options) };
  if (out !== undefined) refuseInputAsOutput(out);
  const report = (problems: Diagnostic[]): void =>
    printError(...problems.map((problem) => problemText(problem, question, currentWords())));
  let rewriter: Rewriter;
  try {
    rewriter = await engine.prepareRewriter(question.scenario);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report(error.diagnostics);
    return EXIT.badInput;
  }
  const { refusal, cautions = [], warnings = [] } = rewriter;
  report(warnings);
  for (const finding of refusal?.findings ?? cautions.slice(0, MOST_WARNINGS)) {
    printError(`${currentWords().risks[finding.risk]}: ${currentWords().finding(finding).message}`);
  }
  if (!refusal) return naming(input.name, copyThrough(rewriter, input, out, options.encoding));
  printError(errorText(refusal.error), currentWords().rewrite.refused);
  return EXIT.findings;
}

async function questionOf(paths: string[], options: RewriteOptions): Promise<Question> {
  const inputs: TextFile[][] = [];
  for (const path of paths) inputs.push(await readTypes(path));
  const [before, after, ...others] = inputs;
  if (!before || !after || (others.length > 0 && !options.level)) {
    throw new UsageError("Give two paths, OLD and NEW, or --level for a history of versions.");
  }
  if (!options.level) return stateQuestion(before, after, options);
  const references = await referencesOf(options);
  const versions = inputs.map((files) => versionFiles(files.filter(isSchema), references));
  return registryQuestion(versions, options);
}

async function copyThrough(
  rewriter: Rewriter,
  input: RecordsInput,
  out: string | undefined,
  encoding: string | undefined,
): Promise<number> {
  const isOnScreen = out === undefined && isTerminal(STDOUT);
  const destination = openDestination(out);
  const progress = new Progress(!isOnScreen);
  const counts = { records: 0, faults: 0, warnings: 0 };
  try {
    const format = isOnScreen ? "jsonl" : formatOf(out);
    const { content } = input;
    const batches =
      "batches" in content
        ? rewriter.rewriteStored(content, format)
        : rewriter.rewrite(content, format, encoding);
    for await (const batch of batches) {
      counts.records += batch.records;
      for (const notice of batch.notices) {
        if (notice.status !== "warning") counts.faults++;
        else if (!isAboutFile(notice) && ++counts.warnings > MOST_WARNINGS) continue;
        progress.clear();
        printError(noticeText(notice, input.name));
      }
      if (counts.faults === 0 || !destination.isAllOrNothing) await destination.write(batch.output);
      progress.show(() => currentWords().rewrite.progress(counts.records, input.fractionRead()));
    }
  } finally {
    progress.clear();
  }

  const words = currentWords().rewrite;
  if (counts.warnings > MOST_WARNINGS)
    printError(words.moreWarnings(counts.warnings - MOST_WARNINGS));
  if (counts.faults > 0) {
    printError(
      words.failed(counts.faults, counts.records, destination.isAllOrNothing ? out : undefined),
    );
    return EXIT.findings;
  }
  destination.finish();
  if (out !== undefined) printError(words.written(counts.records, out));
  return EXIT.ok;
}

/** A warning about the text as a whole is never crowded out by those about single records. */
function isAboutFile({ error }: RecordNotice): boolean {
  return error.id.startsWith("text/");
}

/** Without a telling name, the output has the format of the input. */
function formatOf(out = ""): RecordFormat | undefined {
  if (/\.avro$/i.test(out)) return "avro";
  return /\.(jsonl?|ndjson)$/i.test(out) ? "jsonl" : undefined;
}

function noticeText({ at, status, error }: RecordNotice, name: string): string {
  const place =
    "line" in at ? `${name}:${at.line}` : `${name}: ${currentWords().rewrite.record(at.record)}`;
  return `${place}: ${currentWords().risks[status === "invalid" ? "error" : status]}: ${errorText(error)}`;
}

function errorText(error: RecordError): string {
  const exception = error.exception ? ` ${currentWords().throws} ${error.exception}` : "";
  return `${messageWithHint(error)}${exception}`.replace(/\s+/g, " ");
}
