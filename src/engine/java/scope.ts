import type { Node } from "web-tree-sitter";
import { refuse, warningAt } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import { rangeIn, type SourceRange } from "../format/source";
import { householdClass, packageHas } from "./library";
import type { JavaClass, JavaFile } from "./model";
import { childOfType, childrenOf, part } from "./nodes";
import type { Program } from "./program";
import {
  boxedName,
  classType,
  isPrimitiveName,
  OBJECT,
  type JavaType,
  type TypeVariable,
} from "../jvm/types";

const PRIMITIVE_NODES = ["integral_type", "floating_point_type", "boolean_type", "void_type"];

/** A place in the sources, from which names are looked up as the compiler does it. */
export class Scope {
  private readonly classNames = new Map<string, string>();
  private readonly typesByText = new Map<string, JavaType>();

  constructor(
    readonly program: Program,
    readonly file: JavaFile,
    readonly owner?: JavaClass,
    private readonly methodVariables: TypeVariable[] = [],
  ) {}

  /** The scope inside a class of the sources. */
  static inside(program: Program, javaClass: JavaClass): Scope | undefined {
    return javaClass.file && new Scope(program, javaClass.file, javaClass);
  }

  /** The type parameters that a class or a method declares. */
  typeParameters(declaration: Node, owner: string): TypeVariable[] {
    const variables: TypeVariable[] = [];
    for (const parameter of childrenOf(part(declaration, "type_parameters"))) {
      const [bound] = childrenOf(childOfType(parameter, "type_bound"));
      const name = childOfType(parameter, "type_identifier")?.text ?? "";
      // In `<A extends Number, B extends A>`, B erases to what A does.
      const sibling = variables.find((each) => each.name === bound?.text);
      variables.push({
        kind: "variable",
        name,
        owner,
        bound: boxedName(sibling ?? this.type(bound)),
      });
    }
    return variables;
  }

  /** The scope inside a method, which may have type parameters of its own. */
  insideMethod(declaration: Node): Scope {
    const variables = this.typeParameters(declaration, "");
    const isAlike = variables.length + this.methodVariables.length === 0;
    return isAlike ? this : new Scope(this.program, this.file, this.owner, variables);
  }

  rangeOf(node: Node): SourceRange {
    return rangeIn(this.file.source, node.startIndex, node.endIndex);
  }

  /** The classes around this place, innermost first. */
  enclosingClasses(): JavaClass[] {
    const classes: JavaClass[] = [];
    for (let at = this.owner; at; at = at.outer) classes.push(at);
    return classes;
  }

  /** As `type`, for the type of a member. It is remembered for `typeWritten`. */
  memberType(node: Node | undefined): JavaType {
    const type = this.type(node);
    if (node) this.typesByText.set(node.text, type);
    return type;
  }

  /** The type that an earlier member here was declared with in just these words. */
  typeWritten(text: string): JavaType | undefined {
    return this.typesByText.get(text);
  }

  type(node: Node | undefined, depth = 0): JavaType {
    if (!node) return OBJECT;
    if (depth > LIMITS.depth) refuse(this.rangeOf(node), "limit/depth", { limit: LIMITS.depth });
    const { type } = node;
    if (PRIMITIVE_NODES.includes(type)) {
      const name = node.text;
      return isPrimitiveName(name) ? { kind: "primitive", name } : OBJECT;
    }
    switch (type) {
      case "array_type":
        return this.withDimensions(this.type(part(node, "element"), depth + 1), node);
      case "annotated_type":
        return this.type(childrenOf(node).at(-1), depth + 1);
      case "wildcard":
        return this.wildcard(node, depth);
      case "generic_type": {
        const args = childrenOf(childOfType(node, "type_arguments"));
        const name = this.className(typeName(node), node);
        return classType(
          name,
          args.map((arg) => this.type(arg, depth + 1)),
        );
      }
      default: {
        const name = typeName(node);
        return this.typeVariable(name) ?? classType(this.className(name, node));
      }
    }
  }

  /** Adds the `[]` that stand in the node, as after the name in `int counts[]`. */
  withDimensions(element: JavaType, node: Node): JavaType {
    const count = part(node, "dimensions")?.text.match(/\[/g)?.length ?? 0;
    if (count > LIMITS.depth) refuse(this.rangeOf(node), "limit/depth", { limit: LIMITS.depth });
    let type = element;
    for (let level = 0; level < count; level++) type = { kind: "array", element: type };
    return type;
  }

  /** The full name of the class that a name stands for, if there is any such class in sight. */
  findClass(name: string): string | undefined {
    const [first = "", ...rest] = name.split(".");
    const start = this.findSimpleName(first);
    if (start === undefined)
      return /^[a-z].*\.[A-Z]/.test(name) || this.program.has(name) ? name : undefined;
    return rest.reduce(
      (outer, inner) => this.memberClass(outer, inner) ?? `${outer}.${inner}`,
      start,
    );
  }

  /** As `findClass`, but a household name needs no import. */
  findClassOrHousehold(name: string): string | undefined {
    return this.findClass(name) ?? householdClass(name);
  }

  /** As `findClass`, but a class that is nowhere is taken to be in this package. */
  private className(name: string, node: Node): string {
    const fullName =
      this.classNames.get(name) ?? this.findClass(name) ?? this.assumeClass(name, node);
    this.classNames.set(name, fullName);
    this.program.mentioned.add(fullName);
    return fullName;
  }

  private assumeClass(name: string, node: Node): string {
    const [first = ""] = name.split(".");
    const assumed = householdClass(first);
    if (assumed === undefined) {
      return this.file.packageName === "" ? name : `${this.file.packageName}.${name}`;
    }
    this.file.imports.set(first, assumed);
    if (this.file.packageName !== "") {
      this.program.warnings.push(warningAt(this.rangeOf(node), "java/not-imported", { assumed }));
    }
    return assumed + name.slice(first.length);
  }

  private findSimpleName(name: string): string | undefined {
    for (const around of this.enclosingClasses()) {
      const member = this.memberClass(around.name, name);
      if (member !== undefined) return member;
    }
    const { imports, packageName, wildcardImports } = this.file;
    const imported = imports.get(name);
    if (imported !== undefined) return imported;
    return [packageName, ...wildcardImports, "java.lang"]
      .map((home) => ({ home, fullName: home === "" ? name : `${home}.${name}` }))
      .find(({ home, fullName }) => this.program.find(fullName) ?? packageHas(home, name))
      ?.fullName;
  }

  private memberClass(outer: string, name: string): string | undefined {
    return [...this.program.supertypeNames(outer)]
      .map((owner) => `${owner}.${name}`)
      .find((fullName) => this.program.classes.has(fullName));
  }

  private typeVariable(name: string): TypeVariable | undefined {
    const ofClasses = this.enclosingClasses().flatMap(({ typeParameters }) => typeParameters);
    return [...this.methodVariables, ...ofClasses].find((variable) => variable.name === name);
  }

  private wildcard(node: Node, depth: number): JavaType {
    const last = childrenOf(node).at(-1);
    const hasBound = last !== undefined && !last.type.endsWith("annotation");
    const bound = hasBound ? this.type(last, depth + 1) : undefined;
    return { kind: "wildcard", bound, isLowerBound: childOfType(node, "super") !== undefined };
  }
}

/** The dotted name of a type, without its arguments and annotations. */
export function typeName(node: Node): string {
  const names: string[] = [];
  let at: Node | undefined = node;
  while (at && (at.type === "generic_type" || at.type === "scoped_type_identifier")) {
    const children = childrenOf(at);
    if (at.type === "scoped_type_identifier") names.push(children.at(-1)?.text ?? "");
    at = children[0];
  }
  return [at?.text ?? "", ...names.toReversed()].join(".");
}
