export function isJdkClass(name: string): boolean {
  return name.startsWith("java.") || name.startsWith("javax.");
}

/** What a JDK class holds, judged by the JDK's own way of naming. */
export function containerKind(name: string): "list" | "set" | "map" | "optional" | undefined {
  if (name === "java.lang.Iterable") return "list";
  if (!name.startsWith("java.util.") || name === "java.util.BitSet") return undefined;
  if (name.endsWith(".Optional")) return "optional";
  if (name.endsWith("Set")) return "set";
  if (/(Map|Hashtable|Properties)$/.test(name)) return "map";
  return /(List|Collection|Queue|Deque|Vector|Stack)$/.test(name) ? "list" : undefined;
}
