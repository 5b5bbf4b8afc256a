import { fieldPath } from "../../format/field-map";
import { LIMITS } from "../../format/limits";
import type { SourceRange } from "../../format/source";
import { reachedTokens } from "../../java/fingerprint";
import { constantsOf, type JavaMethod } from "../../java/model";
import type { BoundField, Program } from "../../java/program";
import { boxedName, classesIn, classType, typeText, type JavaType } from "../../jvm/types";
import { fieldUses, type FieldUse } from "./field-uses";

/** Part of a hash that is an object's identity, and so differs from one JVM to the next. */
export interface UnstableHash {
  cause: "enum" | "array" | "identity";
  path: string;
  range?: SourceRange;
}

export interface KeyHash {
  /** Equal for two sides whose keys hash alike. */
  recipe: string;
  unstable: UnstableHash[];
  range?: SourceRange;
}

/** A place within the key. */
type KeyPart = Omit<UnstableHash, "cause"> & { depth: number };

/** What a key's `hashCode()` is made of. It decides which subtask holds the key's state. */
export function keyHashOf(root: JavaType, program: Program): KeyHash {
  const reader = new HashReader(program);
  reader.visit(root, { path: "", depth: 0 });
  const rootClass = program.classOf(root);
  const range = (rootClass && program.hashCodeOf(rootClass)?.range) ?? rootClass?.range;
  return { recipe: reader.recipe.join("\n"), unstable: reader.unstable, range };
}

/** Follows `hashCode()` from a type into those of the fields that it uses. */
class HashReader {
  readonly recipe: string[] = [];
  readonly unstable: UnstableHash[] = [];
  private readonly visited = new Set<string>();

  constructor(private readonly program: Program) {}

  visit(type: JavaType, part: KeyPart): void {
    const { program } = this;
    if (this.visited.has(typeText(type)) || part.depth > LIMITS.depth) return;
    const javaClass = program.classOf(type);
    if (!javaClass) {
      // An array or a JDK container hashes what it holds.
      const held = classesIn(type).slice(type.kind === "class" ? 1 : 0);
      return held.forEach((each) => this.visit(each, part));
    }
    const method = program.hashCodeOf(javaClass);
    if (method) {
      this.visited.add(typeText(type));
      this.visitMethod(method, type, part);
    } else if (javaClass.kind !== "interface" && !program.unseenSuperclass(javaClass)) {
      const cause = javaClass.kind === "enum" ? "enum" : "identity";
      this.unstable.push({ cause, path: part.path, range: part.range ?? javaClass.range });
    }
  }

  private visitMethod(method: JavaMethod, type: JavaType, part: KeyPart): void {
    const { program } = this;
    const { body, owner } = method;
    const fields = program.storedFields(type);
    const tokens = body ? reachedTokens(program, owner, body) : [];
    const names = fields.map(({ field }) => field.name);
    const uses = body ? fieldUses(tokens, names) : generatedUses(method);
    this.recipe.push(body ? tokens.join(" ") : generatedRecipe(method));
    for (const each of fields) {
      const use = uses.get(each.field.name);
      if (use) this.visitField(each, use, part);
    }
    const callsSuper = tokens.includes("super") || generatedCallsSuper(method);
    if (callsSuper && owner.superclass) this.visit(classType(owner.superclass.name), part);
  }

  private visitField({ field, type }: BoundField, uses: Set<FieldUse>, outer: KeyPart): void {
    const path = fieldPath(outer.path, field.name);
    const range = field.range ?? outer.range;
    const javaClass = this.program.classOf(type);
    if (uses.has("ordinal") && javaClass) this.recipe.push(constantsOf(javaClass).join());
    if (!uses.has("hash") && !uses.has("content")) return;
    this.recipe.push(boxedName(type));
    if (type.kind === "array" && uses.has("hash"))
      this.unstable.push({ cause: "array", path, range });
    else this.visit(type, { path, range, depth: outer.depth + 1 });
  }
}

/** As Lombok's `@EqualsAndHashCode(callSuper = true)` asks. */
export function generatedCallsSuper({ annotations }: JavaMethod): boolean {
  return annotations.some(({ args }) => args.get("callSuper")?.text === "true");
}

function isLombok({ owner }: JavaMethod): boolean {
  return owner.kind === "class" && owner.file !== undefined;
}

/** Lombok hashes an array's content. A record and a tuple hash the array itself. */
function generatedUses(method: JavaMethod): Map<string, Set<FieldUse>> {
  const uses = new Set<FieldUse>([isLombok(method) ? "content" : "hash"]);
  return new Map(method.hashedFields?.map(({ name }) => [name, uses]));
}

/** Generated code combines the fields in their order. Lombok has its own way for each primitive. */
function generatedRecipe(method: JavaMethod): string {
  const fields = method.hashedFields ?? [];
  if (!isLombok(method)) return fields.map(({ name }) => name).join();

  return ["lombok", ...fields.map(({ name, type }) => `${name}:${typeText(type)}`)].join();
}
