import type { Node, Parser, Tree } from "web-tree-sitter";
import type { Source } from "../format/source";
import type { JavaClass, JavaFile } from "./model";
import { childrenOf, part } from "./nodes";
import { parseSource } from "./parse-source";
import type { Program } from "./program";
import { membersOf } from "./read-classes";
import { readProgram } from "./read-program";
import { Scope } from "./scope";
import { simpleName, type JavaType } from "../jvm/types";

/** Reads Java for one evaluation. Its syntax trees live outside the JavaScript heap: close it. */
export class JavaReader {
  /** By text, since most files of a repository are the same on both sides. */
  private readonly trees = new Map<string, { tree: Tree; root: Node }>();

  /** Called for each file of each side. */
  onRead?: () => void;

  constructor(protected readonly parser: Parser) {}

  readProgram(sources: Source[], generated: JavaClass[]): Program {
    return readProgram(sources, generated, ({ text }) => {
      this.onRead?.();
      return this.parse(text);
    });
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
    for (const { tree } of this.trees.values()) tree.delete();
    this.trees.clear();
    this.onRead = undefined;
  }

  private parse(text: string): Node {
    const known = this.trees.get(text);
    if (known) return known.root;
    const { tree } = parseSource(this.parser, text);
    const root = tree.rootNode;
    this.trees.set(text, { tree, root });
    return root;
  }
}
