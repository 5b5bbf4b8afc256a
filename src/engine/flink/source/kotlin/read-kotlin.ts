import { unlessThrown } from "../../../util/attempt";
import { unfenceSource } from "../../../util/markdown-fence";
import { plainLineEnds, plainSpaces } from "../../../util/odd-spaces";

export interface Token {
  text: string;
  start: number;
}

export interface KotlinProperty {
  name: Token;
  type: Token[];
  initializer: Token[];
}

export type KotlinClass =
  | { kind: "class"; name: Token; isData: boolean; properties: KotlinProperty[] }
  | { kind: "enum"; name: Token; constants: Token[] };

export interface KotlinFile {
  /** Its `package` and `import` lines. */
  header: string[];
  classes: KotlinClass[];
}

const TOKEN =
  /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\]|\\.)+'|\d[\w.]*|[\p{L}_][\p{L}\d_]*|\n|\S/gu;

/** The file has something that a class of POJO shape does not. */
class OtherShape extends Error {}

/**
 * The file's classes, if each is an enum of plain constants or has only `var`s with defaults. Such a
 * class compiles to private fields, their accessors and a constructor without arguments.
 */
export function readKotlin(text: string): KotlinFile | undefined {
  const plain = plainSpaces(plainLineEnds(unfenceSource(text).text));
  const tokens = [...plain.matchAll(TOKEN)].map((match) => ({
    text: match[0],
    start: match.index,
  }));
  const reader = new Reader(tokens.filter((token) => !/^\/[/*]/.test(token.text)));
  return unlessThrown(OtherShape, () => reader.file());
}

class Reader {
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  file(): KotlinFile {
    const file: KotlinFile = { header: [], classes: [] };
    for (let next = this.peek(); next !== undefined; next = this.peek()) {
      if (this.skip("package") || this.skip("import"))
        file.header.push(`${next} ${textOf(this.until("\n", ";"))}`);
      else file.classes.push(this.declaration());
    }
    if (file.classes.length === 0 || file.header.some((line) => !/^\w+ [\p{L}\d_.*]+$/u.test(line)))
      throw new OtherShape();
    return file;
  }

  private declaration(): KotlinClass {
    const isEnum = this.skip("enum");
    const isData = this.skip("data");
    this.skip("open");
    this.expect("class");
    const name = this.name();
    if (isEnum) {
      this.expect("{");
      return { kind: "enum", name, constants: this.listUpTo("}", () => this.name()) };
    }
    const parameters = this.skip("(") ? this.listUpTo(")", () => this.property(",", ")")) : [];
    if (this.skip(":") && !/^(java\.io\.)?Serializable$/.test(textOf(this.until("{", "\n"))))
      throw new OtherShape();
    const members = this.skip("{") ? this.listUpTo("}", () => this.property("\n", ";", "}")) : [];
    return { kind: "class", name, isData, properties: [...parameters, ...members] };
  }

  private property(...ends: string[]): KotlinProperty {
    this.expect("var");
    const name = this.name();
    this.expect(":");
    const type = this.until("=", ")", "}", "\n");
    this.expect("=");
    return { name, type, initializer: this.until(...ends) };
  }

  private listUpTo<Item>(end: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(end)) {
      items.push(read());
      this.skip(",");
    }
    return items;
  }

  /** The tokens before the first of `ends` that is outside all brackets. */
  private until(...ends: string[]): Token[] {
    const from = this.at;
    for (let depth = 0; this.at < this.tokens.length; this.at++) {
      const text = this.tokens[this.at]?.text ?? "";
      if (depth === 0 && ends.includes(text)) break;
      depth += Number(/^[(<]$/.test(text)) - Number(/^[)>]$/.test(text));
    }
    return this.tokens.slice(from, this.at).filter(({ text }) => text !== "\n");
  }

  private name(): Token {
    const token = /^[\p{L}_]/u.test(this.peek() ?? "") ? this.tokens[this.at++] : undefined;
    if (!token) throw new OtherShape();
    return token;
  }

  private peek(): string | undefined {
    while (/^[\n;]$/.test(this.tokens[this.at]?.text ?? "")) this.at++;
    return this.tokens[this.at]?.text;
  }

  private skip(text: string): boolean {
    const isThere = this.peek() === text;
    if (isThere) this.at++;
    return isThere;
  }

  private expect(text: string): void {
    if (!this.skip(text)) throw new OtherShape();
  }
}

export function textOf(tokens: Token[]): string {
  return tokens.map(({ text }) => text).join("");
}
