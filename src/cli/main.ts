#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { InputError } from "../engine";
import { createProgram } from "./commands";
import { EXIT, UsageError } from "./io/errors";
import { printError } from "./io/terminal";

async function explain(error: unknown): Promise<string> {
  if (error instanceof UsageError) return error.message;
  if (!(error instanceof InputError))
    return error instanceof Error ? (error.stack ?? error.message) : String(error);
  const { currentWords } = await import("./words");
  return error.diagnostics.map((diagnostic) => currentWords().message(diagnostic)).join("\n");
}

async function main(): Promise<void> {
  // Optimising the Java parser takes longer than most runs do. This leaves it to the long ones.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // A reader such as `head` may stop listening, which is no fault of ours.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    process.exit(error.code === "EPIPE" ? process.exitCode : EXIT.badInput);
  });
  try {
    await createProgram().parseAsync();
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (!(error instanceof CommanderError)) printError(`error: ${await explain(error)}`);
    process.exitCode =
      error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  }
}

void main();
