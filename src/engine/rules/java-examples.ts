// What the rules about Java state build their examples from.

/** A class with one member a line. */
export function javaClass(header: string, ...members: string[]): string {
  const body = members
    .flatMap((member) => member.trimEnd().split("\n"))
    .map((line) => `    ${line}\n`);
  return `${header} {\n${body.join("")}}\n`;
}

/** An `Order` with an `id` and these members. */
export function order(...members: string[]): string {
  return javaClass("public class Order", "public long id;", ...members);
}

export function nested(name: string, ...members: string[]): string {
  return javaClass(`public static class ${name}`, ...members);
}

export function hashing(expression: string): string {
  return `@Override public int hashCode() { return ${expression}; }`;
}
