import { code } from "../markup";

export { code };

const ALL_OF = new Intl.ListFormat("en-GB", { type: "conjunction" });
const LONGEST_LIST = 6;

/** A field by its path. The empty path is the type itself. */
export function field(path: string): string {
  return path === "" ? "the value" : code(path);
}

export function codeList(names: string[]): string {
  const shown = names.slice(0, LONGEST_LIST).map(code);
  const rest = names.length - shown.length;
  return ALL_OF.format(rest > 0 ? [...shown, `${rest} more`] : shown);
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
