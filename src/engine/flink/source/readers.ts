import type { Parser } from "web-tree-sitter";
import { detectLanguage, isAvro } from "../../format/detect-language";
import type { JavaWasm } from "../../java/wasm";
import { memoized } from "../../util/memo";
import { sameSources, type Source } from "../../format/source";
import { sourcesOf } from "../../format/sources";
import type { StateScenario, StateSide } from "../../format/state-scenario";
import { IncrementalJavaReader } from "../../java/incremental-reader";
import { javaParser } from "../../java/parser";
import { JavaReader } from "../../java/reader";
import { readSide, type Side } from "./side";

/** What turns a side's files into classes and schemas. */
export interface Readers {
  /** Absent for a scenario without Java, which never loads the parser. Close it after use. */
  java?: JavaReader;
  /** Throws an `InputError`. */
  side(name: Side["name"], settings: StateSide, sources: Source[]): Side;
}

export function readersWith(java: JavaReader | undefined): Readers {
  return { java, side: (name, settings, sources) => readSide(name, settings, sources, java) };
}

export async function readersFor(
  scenario: StateScenario,
  loadJavaWasm: () => Promise<JavaWasm>,
  isIncremental = false,
): Promise<Readers> {
  const parser = hasJava(scenario) ? await javaParser(loadJavaWasm) : undefined;
  if (!isIncremental) return readersWith(parser && new JavaReader(parser));
  const java = parser && incrementalReader(parser);
  return {
    java,
    side: (name, settings, sources) =>
      name === "old" ? oldSide(settings, sources, java) : readSide(name, settings, sources, java),
  };
}

function hasJava(scenario: StateScenario): boolean {
  const sources = [...sourcesOf(scenario, "old"), ...sourcesOf(scenario, "new")];
  const namesJavaType = [scenario.old, scenario.new].some(
    ({ type, files }) => type && (files.length === 0 || /[<[]/.test(type)),
  );
  return (
    namesJavaType ||
    sources.some((source) => source.text.trim() !== "" && !isAvro(detectLanguage(source)))
  );
}

const incrementalReader = memoized((parser: Parser) => new IncrementalJavaReader(parser));

let lastOld: { sources: Source[]; settingsKey: string; side: Side } | undefined;

/**
 * People type in the new side. While the old one stays as it is, so does its `UserCode`, and with that
 * all that is remembered of it: its serializers, their snapshots and its jobs.
 */
function oldSide(settings: StateSide, sources: Source[], java: JavaReader | undefined): Side {
  const settingsKey = JSON.stringify({ ...settings, files: undefined, savepoint: undefined });
  if (lastOld?.settingsKey !== settingsKey || !sameSources(lastOld.sources, sources)) {
    // Reading frees the last side's syntax trees, even if it then fails.
    lastOld = undefined;
    lastOld = { sources, settingsKey, side: readSide("old", settings, sources, java) };
  }
  return { ...lastOld.side, settings, warnings: [...lastOld.side.warnings] };
}
