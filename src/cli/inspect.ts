// A savepoint is listed in little more than Node's own start, so all else loads only if it is needed.
import { invalidReport, InputError, stringifyJson, type Inspection } from "../engine";
import type { InvalidReport } from "../engine/format/report";
import type { FlinkRelease } from "../engine/format/state-scenario";
import { EXIT } from "./io/errors";
import { savepointAt } from "./io/savepoint";
import { printLine } from "./io/terminal";
import type { Question } from "./question";

export interface InspectOptions {
  format: "text" | "json";
  flink?: FlinkRelease;
  exclude?: string[];
  settings?: string;
}

/** `question` is set for sources, whose problems have places. */
interface Inspected {
  result: Inspection | InvalidReport;
  question?: Question;
}

/** Lists what a savepoint holds, or what the jobs in some sources would store. */
export async function inspectCommand(path: string, options: InspectOptions): Promise<void> {
  const { result, question } =
    (await inspectSavepoint(path)) ?? (await inspectSources(path, options));
  if ("verdict" in result) process.exitCode = EXIT.badInput;
  if (result.diagnostics.length > 0)
    (await import("./formats/inspection")).printProblems(result.diagnostics, question);
  if (options.format === "json") await printLine(stringifyJson(result));
  else if (!("verdict" in result))
    await printLine((await import("./formats/inspection")).inspectionText(result));
}

async function inspectSavepoint(path: string): Promise<Inspected | undefined> {
  try {
    const savepoint = await savepointAt(path);
    return savepoint && { result: savepoint.inspection };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { result: invalidReport(error) };
  }
}

async function inspectSources(path: string, options: InspectOptions): Promise<Inspected> {
  await (await import("./io/settings")).loadSettings(options);
  const files = await (await import("./io/sources")).readWithBuild(path);
  const question = (await import("./check/question")).stateQuestion(files, [], {
    flink: options.flink,
  });
  return {
    result: await (await import("./node-engine")).engine.inspect(question.scenario),
    question,
  };
}
