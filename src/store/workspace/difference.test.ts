import { expect, test } from "vitest";
import { isTextEdit } from "./difference";

const side = (text, flink = "2.1") => ({ files: [{ name: "A.java", text }], flink });
const before = {
  version: 1,
  kind: "state",
  old: side("class A {}"),
  new: side("class B {}"),
  state: "a",
};

test("only a change of one text counts as typing, however small another change is", () => {
  const isTyping = (changes) => isTextEdit(before, { ...before, ...changes });
  expect(isTyping({ new: side("class C {}") })).toBe(true);
  const stated = { ...before, new: { ...before.new, format: "java" } };
  expect(isTextEdit(stated, { ...before, new: side("class C {}") })).toBe(true);
  expect(isTyping({ records: "{}" })).toBe(true);

  expect(isTyping({ state: "b" })).toBe(false);
  expect(isTyping({ new: side("class B {}", "2.2") })).toBe(false);
  expect(isTyping({ old: before.new, new: before.old })).toBe(false);
});
