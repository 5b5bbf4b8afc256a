import type { RecordFormat, RecordNotice, Rewriter } from "../../engine";
import type { RecordError } from "../../engine/format/record-result";
import type { Scenario } from "../../engine/format/scenario";
import { referencesOf, versionFiles, type QuestionOptions } from "../check/from-files";
import { registryQuestion, stateQuestion } from "../check/question";
import { EXIT, UsageError } from "../io/errors";
import type { TextFile } from "../io/files";
import { printError } from "../io/terminal";
import { engine } from "../library";
import { currentWords } from "../words";
import { openDestination } from "./destination";
import { openRecords, readTypes, requireOtherFile, type RecordsInput } from "./inputs";
import { Progress } from "./progress";

export interface RewriteOptions extends QuestionOptions {
  records: string;
  out?: string;
}

/** The same slip is often in every record. */
const MOST_WARNINGS = 20;

/** Takes a file of records through the change, and returns the exit code. */
export async function rewriteCommand(paths: string[], options: RewriteOptions): Promise<number> {
  const out = options.out === "-" ? undefined : options.out;
  if (out !== undefined) requireOtherFile(out, [...paths, options.records]);
  const input = openRecords(options.records);
  const rewriter = await engine.prepareRewriter(await scenarioOf(paths, options));
  const { refusal, cautions = [] } = rewriter;
  for (const finding of refusal?.findings ?? cautions.slice(0, MOST_WARNINGS)) {
    printError(`${currentWords().risks[finding.risk]}: ${currentWords().finding(finding).message}`);
  }
  if (!refusal) return copyThrough(rewriter, input, out);
  printError(`${errorText(refusal.error)}\n${currentWords().rewrite.refused}`);
  return EXIT.findings;
}

async function scenarioOf(paths: string[], options: RewriteOptions): Promise<Scenario> {
  const inputs: TextFile[][] = [];
  for (const path of paths) inputs.push(await readTypes(path));
  const [before, after, ...others] = inputs;
  if (!before || !after || (others.length > 0 && !options.level)) {
    throw new UsageError("Give two paths, OLD and NEW, or --level for a history of versions.");
  }
  if (!options.level) return stateQuestion(before, after, options).scenario;
  const references = await referencesOf(options);
  const versions = inputs.map((files) => versionFiles(files, references));
  return registryQuestion(versions, options).scenario;
}

async function copyThrough(
  rewriter: Rewriter,
  input: RecordsInput,
  out: string | undefined,
): Promise<number> {
  const isOnScreen = out === undefined && process.stdout.isTTY;
  const destination = openDestination(out);
  const progress = new Progress(!isOnScreen);
  const counts = { records: 0, faults: 0, warnings: 0 };
  try {
    for await (const batch of rewriter.rewrite(
      input.chunks,
      isOnScreen ? "jsonl" : formatOf(out),
    )) {
      counts.records += batch.records;
      for (const notice of batch.notices) {
        const count = ++counts[notice.status === "warning" ? "warnings" : "faults"];
        if (notice.status === "warning" && count > MOST_WARNINGS) continue;
        progress.clear();
        printError(noticeText(notice, input.name));
      }
      if (counts.faults === 0 || !destination.isAllOrNothing) await destination.write(batch.output);
      progress.show(counts.records, input.fractionRead());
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
  return `${currentWords().message(error)}${exception}`.replace(/\s+/g, " ");
}
