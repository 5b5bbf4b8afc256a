import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt } from "../io/errors";
import { writeOutput } from "../io/output";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Where the output goes. */
export interface Destination {
  /** Whether nothing shows there until `finish`. */
  isAllOrNothing: boolean;
  write(bytes: Uint8Array): void | Promise<void>;
  /** Makes what was written the output. */
  finish(): void;
}

export function openDestination(path: string | undefined): Destination {
  if (path === undefined) return standardOutput;
  const writing = <Result>(operation: () => Result): Result => attempt(`write ${path}`, operation);
  const existing = writing(() => fs.statSync(path, { throwIfNoEntry: false }));
  if (existing && !existing.isFile()) {
    // A device or a pipe must be written to, not replaced.
    const device = writing(() => fs.openSync(path, "w"));
    return {
      isAllOrNothing: false,
      write: (bytes) => writing(() => fs.writeFileSync(device, bytes)),
      finish: () => fs.closeSync(device),
    };
  }

  if (existing) writing(() => fs.accessSync(path, fs.constants.W_OK));
  const target = existing ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  removeAtExit(draft);
  const file = writing(() => fs.openSync(draft, "wx"));
  if (existing) writing(() => fs.fchmodSync(file, existing.mode));
  return {
    isAllOrNothing: true,
    write: (bytes) => writing(() => fs.writeFileSync(file, bytes)),
    finish: () =>
      writing(() => {
        fs.fsyncSync(file);
        fs.closeSync(file);
        fs.renameSync(draft, target);
      }),
  };
}

const standardOutput: Destination = {
  isAllOrNothing: false,
  write: writeOutput,
  finish() {},
};

function removeAtExit(path: string): void {
  const remove = (): void => fs.rmSync(path, { force: true });
  process.once("exit", remove);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      remove();
      // With this listener gone, the signal ends the process as it would have.
      process.kill(process.pid, signal);
    });
  }
}
