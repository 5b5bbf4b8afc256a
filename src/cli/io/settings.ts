import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import {
  InputError,
  loadFolderReader,
  loadSettingsReader,
  positionAt,
  SETTINGS_FILE,
} from "../../engine";
import type { Settings } from "../../engine/format/settings";
import { currentWords } from "../words";
import { UsageError } from "./errors";
import { readText, setEncoding } from "./files";
import { foldersUpFrom } from "./folders";
import { pathFrom } from "./git";

export interface SettingsOptions {
  settings?: string;
  exclude?: string[];
  encoding?: string;
}

let current: Settings = {};
/** Each list of patterns, with the folder that its paths start from. */
let exclusions: { folder: string; patterns: string[] }[] = [];

/** A run has one settings file: the one that is named, or else the nearest in the repository. */
export async function loadSettings({
  settings,
  exclude = [],
  encoding,
}: SettingsOptions): Promise<void> {
  const nearest = (): string | undefined =>
    foldersUpFrom(".")
      .map((folder) => relative("", join(folder, SETTINGS_FILE)))
      .find((candidate) => existsSync(candidate));
  const path = settings ?? nearest();
  const given = path === undefined ? {} : await readSettingsFile(path);
  const folder = dirname(path ?? ".");
  current = {
    ...given,
    paths: given.paths?.map((each) => relative("", resolve(folder, each)) || "."),
  };
  exclusions = [
    { folder: ".", patterns: exclude },
    { folder, patterns: given.exclude ?? [] },
  ];
  setEncoding(encoding ?? given.encoding);
}

/** Its `paths` start from the current folder. */
export function currentSettings(): Settings {
  return current;
}

/**
 * A test of the paths within a folder. A pattern may also start at that folder, so that one pattern
 * serves both OLD and NEW.
 */
export async function exclusionTest(folder: string): Promise<(path: string) => boolean> {
  const { matcherOf } = await loadFolderReader();
  const tests = exclusions
    .filter(({ patterns }) => patterns.length > 0)
    .map(({ folder: base, patterns }) => ({ base, matches: matcherOf(patterns) }));
  return (path) =>
    tests.some(({ base, matches }) => matches(path) || matches(pathFrom(base, join(folder, path))));
}

async function readSettingsFile(path: string): Promise<Settings> {
  const text = await readText(path);
  try {
    return (await loadSettingsReader())(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [first = "", ...others] = error.diagnostics.map((mistake) => {
      const { line, column } = positionAt(text, mistake.range?.start ?? 0);
      return `${path}:${line}:${column}: ${currentWords().message(mistake)}`;
    });
    throw new UsageError(first, others);
  }
}
