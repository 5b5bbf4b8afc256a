import { readSide } from "../flink/source/side";
import { InputError } from "../format/diagnostic";
import type { Source } from "../format/source";
import { NEWEST_FLINK } from "../format/state-scenario";
import type { JavaReader } from "../java/reader";
import type { CodeFile } from "./codebase";
import { outlineOf, type Outline } from "./outline";
import { baseName } from "./paths";

interface Known {
  fileName: string;
  outline: Outline;
  isReadable?: true;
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

  /** The error that reading the file gives. `schemas` are those that it needs, if it is one too. */
  faultOf({ source }: CodeFile, schemas: Source[], java?: JavaReader): InputError | undefined {
    const known = this.known(source);
    if (known.isReadable) return undefined;
    try {
      readSide("new", { files: [], flink: NEWEST_FLINK }, [source, ...schemas], java);
      known.isReadable = true;
      return undefined;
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
