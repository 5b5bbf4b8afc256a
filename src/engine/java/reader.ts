import type { Node, Parser, Tree } from "web-tree-sitter";
import { cleanPastedText } from "../core/pasted-text";
import type { Source } from "../core/source";
import { refuseTooManyFields } from "./count-fields";
import type { JavaClass, JavaFile } from "./model";
import { childrenOf, part } from "./nodes";
import { Program } from "./program";
import { declareFile, membersOf, readHeader } from "./read-classes";
import { readMembers } from "./read-members";
import { Scope } from "./scope";
import { checkSyntax } from "./syntax-errors";
import { simpleName, type JavaType } from "./types";

/** Reads Java for one evaluation. Its syntax trees live outside the JavaScript heap: close it. */
export class JavaReader {
  private readonly trees: Tree[] = [];

  constructor(private readonly parser: Parser) {}

  /** Throws an `InputError`. `generated` are classes that exist without Java source. */
  readProgram(sources: Source[], generated: JavaClass[]): Program {
    refuseTooManyFields(sources);
    const program = new Program();
    for (const source of sources) {
      const root = this.parse(cleanPastedText(source.text));
      program.warnings.push(...checkSyntax(source, root));
      declareFile(program, source, root);
    }
    const declared = [...program.classes.values()];
    program.addGenerated(generated);
    const readEach = (read: typeof readHeader): void => {
      for (const javaClass of declared) {
        const scope = Scope.inside(program, javaClass);
        if (scope && javaClass.node) read(scope, javaClass, javaClass.node);
      }
    };
    // All headers come before any member, whose type may be a nested class that is inherited.
    readEach(readHeader);
    // A lineage that is endless or too long is refused before each member has to search it.
    for (const javaClass of declared) program.lineage(javaClass);
    readEach(readMembers);
    return program;
  }

  /** A type named outside any file, such as `List<Order>`. Undefined if the text is no type. */
  readType(text: string, program: Program): JavaType | undefined {
    const root = this.parse(`class Holder { ${text.replaceAll("$", ".")} value; }`);
    const [holder, ...others] = childrenOf(root);
    const [field, ...otherMembers] = holder ? membersOf(holder) : [];
    if (root.hasError || !field || others.length + otherMembers.length > 0) return undefined;

    const imports = new Map(
      [...program.classes.keys()].toReversed().map((name) => [simpleName(name), name]),
    );
    const source: Source = { input: "old", fileIndex: 0, name: "", text };
    const file: JavaFile = { source, root, packageName: "", imports, wildcardImports: [] };
    return new Scope(program, file).type(part(field, "type"));
  }

  close(): void {
    for (const tree of this.trees.splice(0)) tree.delete();
  }

  private parse(text: string): Node {
    const tree = this.parser.parse(text);
    if (!tree) throw new Error("The Java parser has no grammar");
    this.trees.push(tree);
    return tree.rootNode;
  }
}
