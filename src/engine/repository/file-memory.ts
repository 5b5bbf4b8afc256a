import { readSide } from "../flink/source/side";
import { InputError, type Diagnostic } from "../format/diagnostic";
import type { Source } from "../format/source";
import { NEWEST_FLINK } from "../format/choices";
import type { JavaReader } from "../java/reader";
import type { CodeFile } from "./codebase";
import { outlineOf, type Outline } from "./outline";
import { baseName } from "./paths";

interface Known {
  fileName: string;
  outline: Outline;
  isFlawless?: true;
}

/** What is known of each text, so that it is looked at once for both sides, and for the next edit. */
export class FileMemory {
  private current = new Map<string, Known>();
  private earlier = new Map<string, Known>();

  /** Forgets the texts that the last evaluation did not have. */
  startEvaluation(): void {
    this.earlier = this.current;
    this.current = new Map();
  }

  outline(source: Source): Outline {
    return this.known(source).outline;
  }

  /** What keeps the file, or its schema, from being read. `schemas` are those that a schema needs. */
  faultOf({ source }: CodeFile, schemas: Source[], java?: JavaReader): InputError | Diagnostic[] {
    const known = this.known(source);
    if (known.isFlawless) return [];
    try {
      const side = readSide("new", { files: [], flink: NEWEST_FLINK }, [source, ...schemas], java);
      const warnings = side.warnings.filter(({ id }) => id === "file/schema-built");
      if (warnings.length === 0) known.isFlawless = true;
      return warnings;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    } finally {
      java?.close();
    }
  }

  private known(source: Source): Known {
    const fileName = baseName(source.name);
    const found = this.current.get(source.text) ?? this.earlier.get(source.text);
    const known = found?.fileName === fileName ? found : { fileName, outline: outlineOf(source) };
    this.current.set(source.text, known);
    return known;
  }
}
