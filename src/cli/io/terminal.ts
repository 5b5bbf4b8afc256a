import { once } from "node:events";
import { splitCode } from "../../i18n/markup";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

/** Control characters, and those that reorder text. Tab and line feed are harmless. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

export type Colour = keyof typeof COLOURS;

/** Makes text safe for a terminal, and colours it if that is wanted. */
export type Paint = (text: string, colour?: Colour) => string;

/** Users' text must not move the cursor or recolour the screen. The length stays the same. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

export function painterFor(stream: NodeJS.WriteStream): Paint {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return (text, colour) =>
    hasColour && colour ? `\u001b[${COLOURS[colour]}m${printable(text)}\u001b[0m` : printable(text);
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

/** Waits for a slow reader, so that long output does not pile up in memory. */
export async function printLine(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, "drain");
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
