// The parts of the engine that stand outside `evaluate`. Each loads when it is first asked for.
import type { OpenedSavepoint } from "./format/inspection";
import type { RangedFile } from "./format/stored";
import type * as folderReader from "./repository/folder";
import type { readSettings } from "./repository/folder/read-settings";
import type { Rule } from "./rules/rule";
import type { runQuery } from "./sql/run/run-query";

/**
 * Reads the structure of a savepoint or a checkpoint from the files of its folder, from one `.zip`,
 * or from `_metadata` alone. Throws an `InputError`.
 */
export async function readSavepoint(files: RangedFile[]): Promise<OpenedSavepoint> {
  return (await import("./flink/inspect/read-savepoint")).readSavepoint(files);
}

/** The files in a zip archive, of which none is unpacked before it is read. Throws an `InputError`. */
export async function filesInZip(zip: RangedFile): Promise<RangedFile[]> {
  return (await import("./flink/savepoint/reader/zip")).filesInZip(zip);
}

/** The catalogue, which loads on demand since every rule carries its example. */
export async function loadRules(): Promise<Record<string, Rule>> {
  return (await import("./rules/catalogue")).RULES;
}

/** Turns a folder's files into a side. It brings the parsers of `.gitignore` and of build files. */
export function loadFolderReader(): Promise<typeof folderReader> {
  return import("./repository/folder");
}

export async function loadSettingsReader(): Promise<typeof readSettings> {
  return (await import("./repository/folder/read-settings")).readSettings;
}

/** Finds the rules behind a pasted exception. Only the rule reference needs it. */
export async function loadExceptionSearch(): Promise<(text: string) => string[]> {
  return (await import("./rules/by-exception")).rulesForException;
}

/** Runs a simple query over sample rows. Only the lessons need it. */
export async function loadQueryRunner(): Promise<typeof runQuery> {
  return (await import("./sql/run/run-query")).runQuery;
}
