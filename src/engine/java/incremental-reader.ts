import { sameSources, type InputName, type Source } from "../format/source";
import type { JavaClass } from "./model";
import { parseSource } from "./parse-source";
import type { ParsedText } from "./parse-text";
import type { Program } from "./program";
import { readProgram } from "./read-program";
import { JavaReader } from "./reader";

interface Reading {
  sources: Source[];
  /** By the file's index. */
  parsed: Map<number, ParsedText>;
  /** Absent if it also rests on generated classes, which may change while the sources stay. */
  program?: Program;
}

/**
 * A reader for someone who types: it keeps each side's last good reading past `close`, and builds
 * the next on it. A program is valid until its side is read again.
 */
export class IncrementalJavaReader extends JavaReader {
  private readonly readings = new Map<InputName, Reading>();

  override readProgram(sources: Source[], generated: JavaClass[]): Program {
    const input = sources[0]?.input;
    if (!input) return super.readProgram(sources, generated);
    const last = this.readings.get(input);
    const standsAlone = generated.length === 0;
    if (standsAlone && last?.program && sameSources(last.sources, sources))
      return last.program.copy();

    const parsed = new Map<number, ParsedText>();
    // Most files of a repository are the same on both sides.
    const oldTrees =
      input === "new" && sources.length > 1 ? this.readings.get("old")?.parsed.values() : undefined;
    const ofOldSide = new Map([...(oldTrees ?? [])].map((each) => [each.text, each]));
    try {
      const program = readProgram(sources, generated, ({ text, fileIndex }) => {
        this.onRead?.();
        const earlier = ofOldSide.get(text) ?? last?.parsed.get(fileIndex);
        const file = parseSource(this.parser, text, earlier);
        parsed.set(fileIndex, file);
        return file.tree.rootNode;
      });
      this.readings.set(input, { sources, parsed, program: standsAlone ? program : undefined });
      if (last) deleteTrees(last.parsed);
      return program.copy();
    } catch (error) {
      deleteTrees(parsed);
      throw error;
    }
  }
}

function deleteTrees(parsed: Reading["parsed"]): void {
  for (const { tree } of parsed.values()) tree.delete();
}
