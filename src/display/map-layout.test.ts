import { expect, test } from "vitest";
import { FieldIndex } from "./field-index";
import { layOutMap } from "./map-layout";

/** `oldAt` and `newAt` are offsets in the two sources. A field without one is not on that side. */
function row(name, outcome, oldAt, newAt, children = []) {
  const side = (start) =>
    start === undefined ? undefined : { name, path: name, range: { fileIndex: 0, start } };
  return { outcome, risk: "none", old: side(oldAt), new: side(newAt), children };
}

function layOut(children, { findings = [], opened = [] } = {}) {
  return layOutMap(new FieldIndex(row("", "kept", 0, 0, children)), findings, opened);
}

const kept = Array.from({ length: 20 }, (_, index) => row(`f${index}`, "kept", index, index));
const added = row("extra", "added", undefined, 99);

test("each side keeps the order of its own source, with no gaps", () => {
  const { items, height } = layOut([
    row("a", "kept", 1, 30),
    row("gone", "dropped", 2, undefined),
    row("b", "kept", 3, 10),
    row("fresh", "added", undefined, 20),
  ]);

  expect(items.slice(1).map(({ slots }) => slots)).toEqual([
    { old: 1, new: 3 },
    { old: 2 },
    { old: 3, new: 1 },
    { new: 2 },
  ]);
  expect(height).toBe(4);
});

test("a long unchanged run folds, and opens again", () => {
  const { items } = layOut([...kept, added]);
  expect(items.map(({ fold }) => fold?.size)).toEqual([undefined, 20, undefined]);

  const opened = layOut([...kept, added], { opened: [items[1].key] });
  expect(opened.items).toHaveLength(22);
});

test("neither a field with a finding nor a change deep inside a field is folded away", () => {
  const nested = row("outer", "kept", 50, 50, [row("outer.inner", "dropped", 51, undefined)]);
  const { items } = layOut([...kept, nested], { findings: [{ path: "f10" }] });

  const lines = items.map((item) => item.fold?.size ?? item.row.old.path);
  expect(lines).toEqual(["", 10, "f10", 9, "outer", "outer.inner"]);
});

test("a short map, and one with no change, is shown whole", () => {
  expect(layOut([...kept.slice(0, 8), added]).items).toHaveLength(10);
  expect(layOut(kept).items).toHaveLength(21);
});

test("a line keeps its key when one is added above it, and no two share a key", () => {
  const twins = [row("twin", "kept", 1, 1), row("twin", "kept", 2, 1)];
  const keys = layOut(twins).items.map(({ key }) => key);
  expect(new Set(keys).size).toBe(3);
  expect(layOut([added, ...twins]).items.map(({ key }) => key)).toEqual(
    expect.arrayContaining(keys),
  );
});
