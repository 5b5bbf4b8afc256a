import type { Parser } from "web-tree-sitter";
import { parseAvro, type ParsedAvro } from "../../avro";
import { detectLanguage, isAvro } from "../../format/detect-language";
import type { JavaWasm } from "../../java/wasm";
import { memoized } from "../../util/memo";
import { sameSources, type InputName, type Source } from "../../format/source";
import { sourcesOf } from "../../format/sources";
import type { StateScenario } from "../../format/state-scenario";
import { IncrementalJavaReader } from "../../java/incremental-reader";
import { javaParser } from "../../java/parser";
import { JavaReader } from "../../java/reader";

/** What turns a side's files into classes and schemas. */
export interface Readers {
  /** Absent for a scenario without Java, which never loads the parser. Close it after use. */
  java?: JavaReader;
  /** Without it, schemas are parsed afresh. */
  avro?: (sources: Source[]) => ParsedAvro;
}

export async function readersFor(
  scenario: StateScenario,
  loadJavaWasm: () => Promise<JavaWasm>,
  isIncremental = false,
): Promise<Readers> {
  const parser = hasJava(scenario) ? await javaParser(loadJavaWasm) : undefined;
  if (!isIncremental) return { java: parser && new JavaReader(parser) };
  return { java: parser && incrementalReader(parser), avro: parseAvroIfChanged };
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

const lastSchemas = new Map<InputName | undefined, { sources: Source[]; parsed: ParsedAvro }>();

function parseAvroIfChanged(sources: Source[]): ParsedAvro {
  const input = sources[0]?.input;
  const last = lastSchemas.get(input);
  const parsed = last && sameSources(last.sources, sources) ? last.parsed : parseAvro(sources);
  lastSchemas.set(input, { sources, parsed });
  return parsed;
}
