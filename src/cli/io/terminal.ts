import { splitCode } from "../../i18n/markup";
import { isInput, STDERR, STDOUT } from "./input-guard";
import { isTerminal, streamOf, writeOutput } from "./output";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

/** Control characters, and those that reorder text. Tab and line feed are harmless. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

export type Colour = keyof typeof COLOURS;

/** Makes text one safe line for a terminal, and colours it if that is wanted. */
export type Paint = (text: string, colour?: Colour) => string;

/** Users' text must not move the cursor or recolour the screen. The length stays the same. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

/** Nor may it start a line, which a reader or a CI runner would take for one of ours. */
function oneLine(text: string): string {
  return printable(text.replace(/[\n\u2028\u2029]/g, " "));
}

export function painter(): Paint {
  const hasColour = isTerminal(STDOUT) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return (text, colour) =>
    hasColour && colour ? `\u001b[${COLOURS[colour]}m${oneLine(text)}\u001b[0m` : oneLine(text);
}

/** A dictionary's sentence on one line. Its code keeps the backticks unless it gets a colour. */
export function paintProse(text: string, paint: Paint): string {
  return splitCode(text.replace(/\s+/g, " "))
    .map((part, index) => {
      if (index % 2 === 0) return paint(part);
      const painted = paint(part, "cyan");
      return painted === paint(part) ? `\`${painted}\`` : painted;
    })
    .join("");
}

export function printLine(line: string): Promise<void> {
  return writeOutput(`${line}\n`);
}

/** Prints each text as one line, unless that would append it to an input. */
export function printError(...lines: string[]): void {
  if (!isInput(STDERR)) streamOf(STDERR).write(lines.map((line) => `${oneLine(line)}\n`).join(""));
}
