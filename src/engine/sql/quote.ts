import { isReserved } from "./parse/reserved";

/** A name as SQL must have it: in backticks, unless it is a plain word that is not reserved. */
export function quoteName(name: string): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(name) && !isReserved(name);
  return isPlain ? name : `\`${name.replaceAll("`", "``")}\``;
}

export function quotePath(parts: string[]): string {
  return parts.map(quoteName).join(".");
}

export function quoteNames(names: string[]): string {
  return names.map(quoteName).join(", ");
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function quoteOptions(options: Iterable<[string, string]>): string[] {
  return Array.from(options, ([key, value]) => `${quoteText(key)} = ${quoteText(value)}`);
}
