import { expect, test } from "vitest";
import { unfenceRecords, unfenceSource } from "./markdown-fence";

const words = (text) => text.trim().split(/\s+/).join(" ");

test("only what is fenced stays, and every offset with it", () => {
  const pasted =
    "Old; it's {short}:\r\nsee\r\n```java\r\nclass A {}\r\n```\r\nand\r\n~~~\r\nclass B {}";
  const { text, prose } = unfenceSource(pasted);
  expect(words(text)).toBe("class A {} class B {}");
  expect(text.indexOf("class B")).toBe(pasted.indexOf("class B"));
  expect(prose.map(({ start, end }) => pasted.slice(start, end))).toEqual([
    "Old; it's {short}:\r\nsee",
    "and",
  ]);
});

test.each([
  ["a comment", "/*\n```\nexample\n```\n*/\nclass A {}"],
  ["a text block", 'class A { String s = """\n```\nexample\n```\n"""; }'],
])("a fence inside %s is part of the code", (_, text) => {
  expect(unfenceSource(text).text).toBe(text);
});

test("a shorter fence does not close a longer one", () => {
  expect(words(unfenceSource("````\n/*\n```\n*/\n````").text)).toBe("/* ``` */");
});

test("records outside a fence stay", () => {
  const { text, prose } = unfenceRecords('{"id":0}\nThese:\n```\n{"id":1}\n```\n{\n "id":2\n}');
  expect(words(text)).toBe('{"id":0} {"id":1} { "id":2 }');
  expect(prose).toHaveLength(1);
});
