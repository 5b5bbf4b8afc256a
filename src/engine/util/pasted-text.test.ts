import { expect, test } from "vitest";
import { cleanPastedText, curlyQuoteIn } from "./pasted-text";

test("odd spaces become plain ones, but not inside a string or a character", () => {
  expect(cleanPastedText("\ufeffint\u00a0a\u200b;")).toBe(" int a ;");
  expect(cleanPastedText(`'"'\u00a0"a\u00a0b"\u3000'\u00a0'`)).toBe(`'"' "a\u00a0b" '\u00a0'`);
});

test("only what is fenced stays, and every offset with it", () => {
  const text = "Old:\r\n```java\r\nclass A {}\r\n```\r\nand\r\n~~~\r\nclass B {}";
  const cleaned = cleanPastedText(text);
  expect(cleaned.split(/\s+/).join(" ")).toBe(" class A {} class B {}");
  expect(cleaned.indexOf("class B")).toBe(text.indexOf("class B"));
});

test("a fence inside a comment is part of the code", () => {
  const text = "/*\n```\nexample\n```\n*/\nclass A {}";
  expect(cleanPastedText(text)).toBe(text);
});

test("curly quotes are found", () => {
  expect(["say “hi”", "it’s", `"it's"`].map(curlyQuoteIn)).toEqual(["“", "’", undefined]);
});
