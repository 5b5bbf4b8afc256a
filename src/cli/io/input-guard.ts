// No output may replace an input or be appended to it. Every file that a run reads is noted here by
// its device and inode, so the path, link or redirection that leads to it does not matter.
import { fstatSync, statSync } from "node:fs";
import { attempt, UsageError } from "./errors";

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

const inputs = new Set<string>();

/** Notes a file, by path or descriptor, before it is read. `name` is for the message. */
export function guardInput(file: string | number, name: string): void {
  const identity = identityOf(file);
  if (identity === undefined) return;
  inputs.add(identity);
  if (isInput(STDOUT) || isInput(STDERR)) {
    throw new UsageError(
      `The output goes to ${name}, which is also an input. Write to another file.`,
    );
  }
}

/** Call this once every input has been opened. */
export function refuseInputAsOutput(path: string): void {
  if (isInput(path))
    throw new UsageError(`--out: ${path} is also an input. Write to another place.`);
}

export function isInput(file: string | number): boolean {
  const identity = identityOf(file);
  return identity !== undefined && inputs.has(identity);
}

/** Only a regular file has one. A terminal may well be both read and written. */
function identityOf(file: string | number): string | undefined {
  const stats = attempt(`use ${file}`, () =>
    typeof file === "number"
      ? fstatSync(file, { bigint: true })
      : statSync(file, { bigint: true, throwIfNoEntry: false }),
  );
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}
