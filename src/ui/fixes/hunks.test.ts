import { expect, test } from "vitest";
import { hunksOf } from "./hunks";

const edit = (start, end, text) => ({ file: "A.java", start, end, text });

test("edits on one line share a hunk, and those on others get their own", () => {
  expect(
    hunksOf("long a;\nkeep\nlong b;", [edit(13, 17, "int"), edit(5, 6, "x"), edit(0, 4, "int")]),
  ).toEqual([
    { removed: ["long a;"], added: ["int x;"] },
    { removed: ["long b;"], added: ["int b;"] },
  ]);
});

test.each(["\n", "\r\n"])("a line that is only put in removes none (%j)", (eol) => {
  const hunks = hunksOf(`a;${eol}b;${eol}`, [edit(2, 2, `${eol}new;`)]);
  expect(hunks).toEqual([{ removed: [], added: ["new;"] }]);
});

test("a new file is all added", () => {
  expect(hunksOf("", [edit(0, 0, "class A {\n}\n")])).toEqual([
    { removed: [], added: ["class A {", "}"] },
  ]);
});
