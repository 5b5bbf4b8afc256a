// Making `process.stdout` for a pipe loads Node's network code, which is a tenth of a short
// command's time. So the streams are made only for a terminal, or when there is waiting to do.
import { fstatSync, writeSync } from "node:fs";
import { markOutputCut, worded } from "./errors";
import { STDOUT } from "./input-guard";

/** Of standard output or standard error. */
export function streamOf(descriptor: number): NodeJS.WriteStream {
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  return stream.off("error", markOutputCut).on("error", markOutputCut);
}

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY;
}

/** Writes all of it or throws, and waits for a slow reader, so that output does not pile up. */
export async function writeOutput(data: string | Uint8Array): Promise<void> {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  const rest = isTerminal(STDOUT) ? bytes : writeWhatFits(bytes);
  if (rest.length === 0) return;
  const error = await new Promise((resolve) => streamOf(STDOUT).write(rest, resolve));
  if (error) throw worded("write the output", error);
}

/** Gives what is left, where the output is a full pipe that another program has set not to block. */
function writeWhatFits(bytes: Uint8Array): Uint8Array {
  let rest = bytes;
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(STDOUT, rest));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw worded("write the output", error);
  }
  return rest;
}
