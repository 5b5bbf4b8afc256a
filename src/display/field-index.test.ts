import { expect, test } from "vitest";
import { FieldIndex } from "./field-index";

function row(oldPath, newPath, ...children) {
  const side = (path) => (path === undefined ? undefined : { path });
  return { old: side(oldPath), new: side(newPath), children };
}

const item = row("lines[]", "items[]");
const list = row("lines", "items", item);
const proto = row("__proto__", undefined);
const root = row("", "", list, proto);
const index = new FieldIndex(root);

test("a path is looked up on its own side", () => {
  expect(index.rowOf({ side: "old", path: "lines" })).toBe(list);
  expect(index.rowOf({ side: "new", path: "items" })).toBe(list);
  expect(index.rowOf({ side: "new", path: "lines" })).toBe(root);
});

test("a path with no row belongs to its nearest ancestor", () => {
  expect(index.rowOf({ side: "new", path: "items[].next{value}.sku" })).toBe(item);
  expect(index.rowOf({ side: "new", path: "itemsToo" })).toBe(root);
});

test("a finding about a field that is gone finds it on the old side, whatever its name", () => {
  expect(index.rowOfFinding({ path: "__proto__" })).toBe(proto);
  expect(index.rowOfFinding({ path: "constructor" })).toBe(root);
});

test("a row lights up with the row around it, but not with the root", () => {
  expect(index.isWithin(item, list)).toBe(true);
  expect(index.isWithin(list, item)).toBe(false);
  expect(index.isWithin(item, root)).toBe(false);
});
