import { invalidReport, parseScenario, stringifyJson, type Report } from "../engine";
import { readText } from "./io/files";
import { printLine } from "./io/terminal";
import { evaluate } from "./node-engine";

/** Prints one report a line. A bad line gets an `invalid` one, and the rest go on. */
export async function evalCommand(path: string): Promise<void> {
  for (const text of scenarioTexts(await readText(path))) {
    await printLine(stringifyJson(await reportOn(text)));
  }
}

/** One scenario a line, or a single one that is laid out over many, as the page saves it. */
export function scenarioTexts(text: string): string[] {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const isLaidOut = lines[0]?.trim() === "{" && lines.at(-1)?.trim() === "}";
  return isLaidOut ? [text] : lines;
}

async function reportOn(text: string): Promise<Report> {
  try {
    return await evaluate(parseScenario(text));
  } catch (error) {
    return invalidReport(error);
  }
}
