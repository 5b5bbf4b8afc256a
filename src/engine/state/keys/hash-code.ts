import { reachedTokens } from "../../java/fingerprint";
import type { JavaClass, JavaMethod } from "../../java/model";
import type { BoundField, Program } from "../../java/program";
import { boxedName, classesIn, simpleName, typeText, type JavaType } from "../../java/types";
import { fieldPath } from "../../core/field-map";
import { LIMITS } from "../../core/limits";
import type { SourceRange } from "../../core/source";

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

export function hashCodeOf(javaClass: JavaClass, program: Program): JavaMethod | undefined {
  return program
    .lineage(javaClass)
    .flatMap(({ methods }) => methods)
    .find(({ name, parameters }) => name === "hashCode" && parameters.length === 0);
}

/** What a key's `hashCode()` is made of. It decides which subtask holds the key's state. */
export function keyHashOf(root: JavaType, program: Program): KeyHash {
  const recipe: string[] = [];
  const unstable: UnstableHash[] = [];
  const visited = new Set<string>();

  function visit(type: JavaType, path: string, range: SourceRange | undefined): void {
    if (visited.has(typeText(type)) || path.split(".").length > LIMITS.depth) return;
    const javaClass = program.classOf(type);
    if (!javaClass) {
      // A JDK container hashes what it holds.
      for (const held of classesIn(type).slice(type.kind === "class" ? 1 : 0))
        visit(held, path, range);
      return;
    }
    const method = hashCodeOf(javaClass, program);
    if (!method) {
      const cause = javaClass.kind === "enum" ? "enum" : "identity";
      const isKnown = javaClass.kind !== "interface" && !program.unseenSuperclass(javaClass);
      if (isKnown) unstable.push({ cause, path, range: range ?? javaClass.range });
      return;
    }
    visited.add(typeText(type));
    const tokens = method.body ? reachedTokens(program, method.owner, method.body) : [];
    recipe.push(method.hashedFields ? generatedRecipe(method) : tokens.join(" "));

    for (const each of usedFields(method, program.storedFields(type), tokens)) {
      const at = fieldPath(path, each.field.name);
      const uses = usesOf(each, tokens);
      if (uses.includes("ordinal"))
        recipe.push(
          program
            .classOf(each.type)
            ?.constants.map(({ name }) => name)
            .join() ?? "",
        );
      if (
        method.body &&
        uses.every((use) => use === "name" || use === "ordinal" || use === "toString")
      )
        continue;
      if (method.body) recipe.push(boxedName(each.type));
      const hashesContent = method.body ? uses.every((use) => use === "content") : isLombok(method);
      if (each.type.kind === "array" && !hashesContent)
        unstable.push({ cause: "array", path: at, range: each.field.range });
      else visit(each.type, at, each.field.range ?? range);
    }
  }

  visit(root, "", undefined);
  const rootClass = program.classOf(root);
  const range = (rootClass && hashCodeOf(rootClass, program)?.range) ?? rootClass?.range;
  return { recipe: recipe.join("\n"), unstable, range };
}

function isLombok({ owner }: JavaMethod): boolean {
  return owner.kind === "class" && owner.file !== undefined;
}

/** Generated code combines the fields in their order. Lombok hashes a wrapper in its own way. */
function generatedRecipe(method: JavaMethod): string {
  const spell = isLombok(method) ? typeText : boxedName;
  const fields = (method.hashedFields ?? []).map(({ name, type }) => `${name}:${spell(type)}`);
  const callsSuper = method.annotations.some(({ args }) => args.get("callSuper")?.text === "true");
  return [isLombok(method), callsSuper, ...fields].join();
}

function usedFields(method: JavaMethod, fields: BoundField[], tokens: string[]): BoundField[] {
  const { hashedFields } = method;
  return fields.filter((each) =>
    hashedFields ? hashedFields.includes(each.field) : usesOf(each, tokens).length > 0,
  );
}

/** For each mention of the field, the method called on it, or `content` inside `Arrays.hashCode`. */
function usesOf({ field }: BoundField, tokens: string[]): string[] {
  const getter = `get${simpleName(field.name)}`.toLowerCase();
  return tokens.flatMap((token, at) => {
    const isGetter = token.toLowerCase() === getter;
    // A `return` of the bare field is the getter's own body, which the caller's use stands for.
    if (
      (token !== field.name && !isGetter) ||
      (tokens[at + 1] === ";" && !isGetter && isReturned(tokens, at))
    )
      return [];
    const end = tokens[at + 1] === "(" ? at + 3 : at + 1;
    const start = tokens[at - 2] === "this" ? at - 2 : at;
    if (tokens[start - 4] === "Arrays") return ["content"];
    const isNullTest = /^[!=]=null$/.test(tokens.slice(end, end + 3).join(""));
    if (isNullTest) return [];
    return [tokens[end] === "." ? (tokens[end + 1] ?? "") : "value"];
  });
}

function isReturned(tokens: string[], at: number): boolean {
  return tokens[at - 1] === "return" || tokens[at - 3] === "return";
}
