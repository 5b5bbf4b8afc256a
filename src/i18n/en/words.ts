import { code } from "../markup";

export { code };

// `Intl` is not used here, since loading its data takes a tenth of a run of the command line.

const LONGEST_LIST = 6;

/** A field by its path. The empty path is the type itself. */
export function field(path: string): string {
  return path === "" ? "the value" : code(path);
}

export function codeList(names: string[]): string {
  const shown = names.slice(0, LONGEST_LIST).map(code);
  const rest = names.length - shown.length;
  const last = rest > 0 ? `${rest} more` : (shown.pop() ?? "");
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : last;
}

export function count(number: number, one: string, many = `${one}s`): string {
  const digits = String(number).replace(/\B(?=(?:\d{3})+$)/g, ",");
  return `${digits} ${number === 1 ? one : many}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
