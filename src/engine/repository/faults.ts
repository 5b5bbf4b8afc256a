import type { Sides } from "../flink/open";
import { InputError, warningAt, type Diagnostic } from "../format/diagnostic";
import type { CodeFile, Codebase } from "./codebase";

/** The errors that a file's own text causes, as opposed to the question that is asked of it. */
const OF_A_FILE = /^(java|avro|json|text)\/|^limit\/(depth|superclasses)$/;

/** The files that turned out to be unreadable. One that both sides have is so on both. */
export class Faults {
  private readonly byText = new Map<string, { file: CodeFile; error: InputError }>();

  constructor(private readonly codebases: Sides<Codebase>) {}

  get first(): InputError | undefined {
    return [...this.byText.values()][0]?.error;
  }

  has({ source }: CodeFile): boolean {
    return this.byText.has(source.text);
  }

  /** Notes the file that an error is about. False if it is about none, or tells nothing new. */
  add(error: unknown): boolean {
    if (!(error instanceof InputError)) return false;
    const [{ id, range }] = error.diagnostics;
    if (!OF_A_FILE.test(id) || (range?.input !== "old" && range?.input !== "new")) return false;
    const { files } = this.codebases[range.input];
    const file = files.find(({ source }) => source.fileIndex === range.fileIndex);
    if (!file || this.has(file)) return false;
    this.byText.set(file.source.text, { file, error });
    return true;
  }

  /** Each file by its name, with its first error. */
  diagnostics(): Diagnostic[] {
    return [...this.byText.values()].flatMap(({ file, error: { diagnostics } }) => [
      warningAt(diagnostics[0].range, "file/skipped", { name: file.source.name }),
      { ...diagnostics[0], severity: "warning" },
    ]);
  }
}
