import { expect, test } from "vitest";
import { rangeFinder } from "./text-ranges";

test.each([
  ["a\nbb\nname", 3, 1],
  ["a\r\nbb\n\r\n  name", 4, 3],
  ["a\rname", 2, 1],
  ["\ufeffint name", 1, 5],
])("`name` in %j is on line %i at column %i", (text, line, column) => {
  const start = text.indexOf("name");
  expect(rangeFinder(text)({ start, end: start + 4 })).toEqual({
    startLineNumber: line,
    startColumn: column,
    endLineNumber: line,
    endColumn: column + 4,
  });
});
