import { invalidReport, InputError, stringifyJson, type Inspection } from "../engine";
import type { InvalidReport } from "../engine/format/report";
import type { FlinkRelease } from "../engine/format/state-scenario";
import { stateQuestion } from "./check/question";
import { problemText } from "./formats/answer";
import { inspectionText } from "./formats/inspection";
import { EXIT } from "./io/errors";
import { readWithBuild } from "./io/sources";
import { savepointAt } from "./io/savepoint";
import { printError, printLine } from "./io/terminal";
import { engine } from "./node-engine";
import type { Question } from "./question";
import { currentWords } from "./words";

export interface InspectOptions {
  format: "text" | "json";
  flink?: FlinkRelease;
}

/** Lists what a savepoint holds, or what the jobs in some sources would store. */
export async function inspectCommand(path: string, options: InspectOptions): Promise<void> {
  const words = currentWords();
  const { result, question } = await inspectPath(path, options);
  if ("verdict" in result) process.exitCode = EXIT.badInput;
  for (const problem of result.diagnostics) {
    printError(
      question
        ? problemText(problem, question, words)
        : `${words.risks[problem.severity]}: ${words.message(problem)}`,
    );
  }
  if (options.format === "json") await printLine(stringifyJson(result));
  else if (!("verdict" in result)) await printLine(inspectionText(result, words));
}

async function inspectPath(
  path: string,
  { flink }: InspectOptions,
): Promise<{ result: Inspection | InvalidReport; question?: Question }> {
  try {
    const savepoint = await savepointAt(path);
    if (savepoint) return { result: savepoint.inspection };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { result: invalidReport(error) };
  }
  const question = stateQuestion(await readWithBuild(path), [], { flink });
  return { result: await engine.inspect(question.scenario), question };
}
