import type { Node } from "web-tree-sitter";
import { memoized } from "../util/memo";
import type { Source, SourceRange } from "../format/source";
import type { ClassType, JavaType, TypeVariable } from "../jvm/types";

// Declarations are read into plain objects. Bodies and initializers stay syntax nodes, since few
// are ever looked at; they are valid until the program is closed.

/** A compilation unit: what names mean in it. */
export interface JavaFile {
  source: Source;
  root: Node;
  packageName: string;
  /** Full names by simple name. */
  imports: Map<string, string>;
  /** The packages and classes that are imported with `.*`. */
  wildcardImports: string[];
}

export interface Annotation {
  /** As written, or in full where an import says so. */
  name: string;
  /** A lone argument is under `value`. */
  args: Map<string, Node>;
}

export interface Declaration {
  name: string;
  /** Those that the language implies are included. */
  modifiers: Set<string>;
  annotations: Annotation[];
  /** The declared name. What a library or a code generator declares has none. */
  range?: SourceRange;
}

export interface JavaField extends Declaration {
  type: JavaType;
  owner: JavaClass;
  initializer?: Node;
}

export interface Parameter {
  name: string;
  type: JavaType;
  annotations?: Annotation[];
  isVarargs?: boolean;
}

/** A method, or a constructor, which returns `void`. */
export interface JavaMethod extends Declaration {
  owner: JavaClass;
  parameters: Parameter[];
  returns: JavaType;
  /** Absent where it is abstract or generated. */
  body?: Node;
  /** The field that a generated getter or setter stands for. */
  accesses?: JavaField;
  /** The fields that a generated `hashCode()` uses, in order. */
  hashedFields?: JavaField[];
}

export interface EnumConstant {
  name: string;
  range?: SourceRange;
}

export interface JavaClass extends Declaration {
  kind: "class" | "interface" | "enum" | "record";
  /** The name at run time, with `$` before nested classes. */
  binaryName: string;
  /** Absent for a class that we know without its source. */
  file?: JavaFile;
  node?: Node;
  outer?: JavaClass;
  typeParameters: TypeVariable[];
  superclass?: ClassType;
  interfaces: ClassType[];
  /** In declaration order. A record's components come first. */
  fields: JavaField[];
  methods: JavaMethod[];
  /** The implicit one is included. */
  constructors: JavaMethod[];
  constants: EnumConstant[];
  /** What runs before each constructor's body, in order: field initializers and blocks. */
  initializers: (JavaField | { block: Node })[];
}

export function emptyClass(name: string, kind: JavaClass["kind"]): JavaClass {
  return {
    name,
    kind,
    binaryName: name,
    modifiers: new Set(["public"]),
    annotations: [],
    typeParameters: [],
    interfaces: [],
    fields: [],
    methods: [],
    constructors: [],
    constants: [],
    initializers: [],
  };
}

/** A method or constructor that the compiler or Lombok writes. */
export function generatedMethod(
  owner: JavaClass,
  name: string,
  access: string,
  details: Partial<JavaMethod> = {},
): JavaMethod {
  return {
    name,
    owner,
    modifiers: new Set([access]),
    annotations: [],
    parameters: [],
    returns: { kind: "primitive", name: "void" },
    ...details,
  };
}

export function isInstanceField(field: JavaField): boolean {
  return !field.modifiers.has("static");
}

/** Whether Flink's and Kryo's serializers store it. */
export function isStoredField(field: JavaField): boolean {
  return isInstanceField(field) && !field.modifiers.has("transient");
}

export function isConcrete(javaClass: JavaClass): boolean {
  return javaClass.kind !== "interface" && !javaClass.modifiers.has("abstract");
}

/** The names of an enum's constants. All uses of the enum share the one list. */
export const constantsOf = memoized(({ constants }: JavaClass): string[] =>
  constants.map(({ name }) => name),
);

export function noArgConstructor(javaClass: JavaClass): JavaMethod | undefined {
  return javaClass.constructors.find(({ parameters }) => parameters.length === 0);
}

/** The annotation, if it is written with this package or with none that says otherwise. */
export function annotationOn(
  declaration: Declaration,
  packagePrefix: string,
  name: string,
): Annotation | undefined {
  return declaration.annotations.find(
    (annotation) =>
      annotation.name === name ||
      (annotation.name.startsWith(`${packagePrefix}.`) && annotation.name.endsWith(`.${name}`)),
  );
}
