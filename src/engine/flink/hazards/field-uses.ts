/** What a method does with a field at one mention of it. */
export type FieldUse =
  /** `name()` or `toString()`, which are the same in every JVM. */
  | "name"
  | "ordinal"
  /** An argument of `Arrays.hashCode` or its like. */
  | "content"
  /** Anything else, which is taken to end in the field's own `hashCode()`. */
  | "hash";

const USES_BY_METHOD = new Map<string | undefined, FieldUse>([
  ["name", "name"],
  ["toString", "name"],
  ["ordinal", "ordinal"],
]);

/** How the code uses each of the fields, by itself or through its getter. */
export function fieldUses(tokens: string[], fieldNames: string[]): Map<string, Set<FieldUse>> {
  const names = new Set(fieldNames);
  const byGetter = new Map(
    fieldNames.flatMap((name) =>
      ["get", "is"].map((verb) => [`${verb}${name}`.toLowerCase(), name] as const),
    ),
  );
  const uses = new Map<string, Set<FieldUse>>();
  tokens.forEach((token, at) => {
    const name = names.has(token) ? token : byGetter.get(token.toLowerCase());
    const use = name === undefined ? undefined : useAt(tokens, at);
    if (name !== undefined && use) uses.set(name, (uses.get(name) ?? new Set<FieldUse>()).add(use));
  });
  return uses;
}

function useAt(tokens: string[], at: number): FieldUse | undefined {
  const isCall = tokens[at + 1] === "(";
  const start = tokens[at - 2] === "this" ? at - 2 : at;
  const end = isCall ? at + "f()".length : at + 1;
  // A getter's own body only hands the field on: what counts is what its caller does with it.
  const isGetterBody = !isCall && tokens[start - 1] === "return" && tokens[end] === ";";
  const isNullTest = /^[!=]=null$/.test(tokens.slice(end, end + 3).join(""));
  if (isGetterBody || isNullTest) return undefined;
  if (tokens[start - 4] === "Arrays") return "content";
  return (tokens[end] === "." && USES_BY_METHOD.get(tokens[end + 1])) || "hash";
}
