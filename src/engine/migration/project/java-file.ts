import type { Program } from "../../java/program";
import {
  boxedName,
  classesIn,
  classType,
  erase,
  simpleName,
  typeText,
  type JavaType,
} from "../../jvm/types";

export const LINE_WIDTH = 100;

/** The classes of the project, and those of `java.lang` that generated code uses by name. */
const RESERVED = `Arguments AvroTypes Conversion Decisions ExportedKey ExportFolder ExportJob
  FlinkSettings HiddenClass ImportJob KeyedState Neutral NewAvro NewJob NewObject NewOperator
  NewSavepoint NewState OldJob OldObject OldOperator OldSymbol Values`.split(/\s+/);

/** Writes the names in one generated file, and remembers what they need imported. */
export class JavaFileWriter {
  private readonly meanings = new Map([
    ...RESERVED.map((name): [string, string] => [name, ""]),
    ...["Object", "String", "Class"].map((name): [string, string] => [name, `java.lang.${name}`]),
  ]);
  private readonly staticImports = new Set<string>();

  constructor(private readonly program: Program) {}

  /** A class's simple name, unless that already means another. */
  name(fullName: string): string {
    const simple = simpleName(fullName);
    const meaning = this.meanings.get(simple) ?? fullName;
    this.meanings.set(simple, meaning);
    return meaning === fullName ? simple : fullName;
  }

  /** A method of `Values.java`. */
  helper(method: string): string {
    this.staticImports.add(method);
    return method;
  }

  /** Whether code in another package can write the type. */
  canName(type: JavaType): boolean {
    return classesIn(type).every(({ name }) => {
      for (let at = this.program.find(name); at; at = at.outer) {
        if (!at.modifiers.has("public")) return false;
      }
      return true;
    });
  }

  /** The type of a variable that holds such a value, boxed. */
  type(type: JavaType): string {
    if (type.kind === "primitive") return this.type(classType(boxedName(type)));
    const written = hasVariable(type) ? erase(type) : type;
    return this.canName(written) ? typeText(written, (name) => this.name(name)) : "Object";
  }

  classLiteral(type: JavaType): string {
    const raw = erase(type);
    if (this.canName(raw)) return `${typeText(raw, (name) => this.name(name))}.class`;
    return `HiddenClass.named(${literal(this.binaryName(raw))})`;
  }

  private binaryName(type: JavaType): string {
    if (type.kind !== "array") return this.program.classOf(type)?.binaryName ?? typeText(type);
    const element = this.binaryName(type.element);
    return type.element.kind === "array" ? `[${element}` : `[L${element};`;
  }

  /** The whole file. Call it once every name in `body` has been written. */
  finish(body: string[]): string {
    const statics = [...this.staticImports].map(
      (name) => `import static migration.Values.${name};`,
    );
    const imports = [...this.meanings.values()]
      .filter((name) => name.includes(".") && !/^java\.lang\.\w+$/.test(name))
      .map((name) => `import ${name};`);
    const sections = [["package migration;"], statics.sort(), imports.sort(), body];
    const filled = sections.filter((lines) => lines.length > 0);
    return `${filled.map((lines) => lines.join("\n")).join("\n\n")}\n`;
  }
}

function hasVariable(type: JavaType): boolean {
  if (type.kind === "array") return hasVariable(type.element);
  if (type.kind === "wildcard") return type.bound !== undefined && hasVariable(type.bound);
  return type.kind === "variable" || (type.kind === "class" && type.args.some(hasVariable));
}

/** JSON's escapes are all Java's too. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/** Javadoc, wrapped. Users' names cannot end it, nor smuggle in a Unicode escape. */
export function comment(text: string): string[] {
  const safe = text.replaceAll("*/", "* /").replaceAll("\\", "/").replace(/\s+/g, " ");
  const room = LINE_WIDTH - "    /**  */".length;
  if (safe.length <= room) return [`/** ${safe} */`];
  const lines = safe.match(new RegExp(`\\S.{0,${room}}(?= |$)|\\S+`, "g")) ?? [];
  return ["/**", ...lines.map((line) => ` * ${line}`), " */"];
}

/** Also indents the later lines of an expression that has several. */
export function indent(lines: string[], levels = 1): string[] {
  const margin = "    ".repeat(levels);
  return lines.flatMap((text) => text.split("\n")).map((line) => line && margin + line);
}

/** A call on one line if it is short, else with each argument on its own. */
export function call(target: string, ...args: string[]): string {
  const flat = `${target}(${args.join(", ")})`;
  if (flat.length <= LINE_WIDTH - 24 && !flat.includes("\n")) return flat;
  return `${target}(\n${indent([args.join(",\n")], 2).join("\n")})`;
}

/** A class of static methods. */
export function utilityClass(name: string, about: string, methods: string[][]): string[] {
  const members = [[`private ${name}() {}`], ...methods].map((lines) => lines.join("\n"));
  return [...comment(about), `final class ${name} {`, ...indent([members.join("\n\n")]), "}"];
}
