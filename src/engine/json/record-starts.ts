import { hasFence } from "../util/markdown-fence";

/**
 * A line break before a line that is not indented and closes nothing, after a line that is complete.
 * Inside a JSON value a comma, a colon or a bracket would stand on one side of it.
 */
const BEFORE_RECORD = /[\r\n](?=[^\s\]},:/])(?<=(.*[^\s,:{[])\s*)/g;

/** A comment hides whether the line before it is complete. Slashes in a string have a quote after them. */
const ENDS_IN_COMMENT = /^\s*\/\/|\/\/[^"]*$/;

/** Offsets at which a text of records can be cut, so that its pieces give the same records. */
export function recordStarts(text: string): number[] {
  return [...text.matchAll(BEFORE_RECORD)]
    .filter(({ 1: lineBefore = "" }) => !ENDS_IN_COMMENT.test(lineBefore))
    .map(({ index }) => index + 1);
}

/** A Markdown fence or a block comment changes what the lines after it mean. */
export function mustBeReadWhole(text: string): boolean {
  return hasFence(text) || /^[ \t]*\/\*/m.test(text);
}
