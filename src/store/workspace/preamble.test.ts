import { expect, test } from "vitest";
import { firstDifference, preambleOf } from "./preamble";

const spans = (text) => preambleOf(text).map(({ start, end }) => text.slice(start, end));

test.each(["\n", "\r\n"])("the licence and the imports are found, with %j", (end) => {
  const [licence, imports] = ["/*\n * Licence\n */", "import a.B;\n\nimport static c.D.e;"];
  const text = `${licence}\npackage p;\n\n${imports}\n\nclass A {}\n`;
  const withEnds = (each) => each.replaceAll("\n", end);
  expect(spans(withEnds(text))).toEqual([licence, imports].map(withEnds));
});

test("a class's Javadoc is no licence", () => {
  expect(spans("/** An order. */\nclass Order { int important; }")).toEqual([]);
});

test("a change among the imports is passed over, unless it is the only one", () => {
  const at = (old, next) =>
    firstDifference(old, next)?.map((offset, side) => [old, next][side].slice(offset, offset + 3));
  const old = "import a.One;\nclass A { int x; }";
  expect(at(old, "import a.One;\nimport b.Two;\nclass A { Two x; }")).toEqual(["int", "Two"]);
  expect(at(old, "import a.Two;\nclass A { int x; }")).toEqual(["One", "Two"]);
  expect(at(old, old)).toBeUndefined();
});
