import { CommanderError } from "commander";
import { InputError } from "../engine";
import { createProgram } from "./commands";
import { EXIT, markOutputCut, OutputClosed, UsageError } from "./io/errors";
import { tuneParserFor } from "./io/parser-tuning";
import { printError } from "./io/terminal";

async function linesAbout(error: unknown): Promise<string[]> {
  if (error instanceof UsageError) return [error.message, ...error.details.map((it) => `  ${it}`)];
  if (error instanceof InputError) {
    const { currentWords } = await import("./words");
    return error.diagnostics.map((diagnostic) => currentWords().message(diagnostic));
  }
  return String(error instanceof Error ? (error.stack ?? error) : error).split("\n");
}

/** Runs the command that the arguments name, and sets the exit code. */
export async function run(args: string[]): Promise<void> {
  tuneParserFor(0);
  try {
    await createProgram(args[0]).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof OutputClosed) {
      markOutputCut();
    } else if (error instanceof CommanderError) {
      // Commander has printed its own message, or the help that was asked for.
      if (error.exitCode !== 0) process.exitCode = EXIT.badInput;
    } else {
      const [first, ...others] = await linesAbout(error);
      printError(`error: ${first}`, ...others);
      process.exitCode = EXIT.badInput;
    }
  }
}
