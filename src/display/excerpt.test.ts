import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../engine/testing/engine";
import { excerptOf, unpackMap } from "./excerpt";
import { FieldIndex } from "./field-index";
import { isOnLines, itemOf, layOutMap } from "./map-layout";

const NUMBERS = Array.from({ length: 200 }, (_, at) => at);

/** Every ninth field changes its type, every fiftieth is a nested class, and one moves far up. */
function side(isNew) {
  const typeOf = (at) => (isNew && at % 9 === 0 ? "long" : "int");
  const fields = NUMBERS.map((at) => `public ${at % 50 === 1 ? "Inner" : typeOf(at)} f${at};`);
  if (isNew) fields.unshift(...fields.splice(180, 1));
  const inner = `public static class Inner { public int a, b, c, d, ${isNew ? "e" : "gone"}; }`;
  return { files: [{ name: "A.java", text: `public class A { ${inner} ${fields.join(" ")} }` }] };
}

const report = await evaluate({ version: 1, kind: "state", old: side(false), new: side(true) });
const fields = new FieldIndex(report.fields);
const folds = layOutMap(fields, report.findings, []).items.filter(({ fold }) => fold);

function received(inView) {
  const excerpt = structuredClone(excerptOf(report, inView));
  const own = new FieldIndex(excerpt.report.fields);
  return { fields: own, map: excerpt.map && unpackMap(excerpt.map, own) };
}

const drawn = ({ row: { children: _children, ...row }, fold, ...place }) => [
  place,
  row,
  fold?.size,
];

test("an excerpt draws its lines, and lights a field, as the whole map does", () => {
  const refs = fields.rows.flatMap((row) => (row.old ? { side: "old", path: row.old.path } : []));
  const views = fc.record({
    first: fc.nat(35),
    opened: fc.subarray(folds.map(({ key }) => key)),
    lit: fc.constantFrom(...refs),
  });
  const property = fc.property(views, ({ first, opened, lit }) => {
    const lines = [first, first + 20];
    const whole = layOutMap(fields, report.findings, opened);
    const { fields: own, map } = received({ map: { lines, opened }, lit: [lit] });
    const onLines = ({ items }) => items.filter((item) => isOnLines(item, lines)).map(drawn);

    expect(onLines(map)).toEqual(onLines(whole));
    expect([map.count, map.height]).toEqual([whole.count, whole.height]);
    expect(drawn(itemOf(own.rowOnEitherSide(lit), map.items, own))).toEqual(
      drawn(itemOf(fields.rowOnEitherSide(lit), whole.items, fields)),
    );
    expect(own.rows.length).toBeLessThan(fields.rows.length / 3);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("lines beyond the end of a map that has shrunk bring its last ones", () => {
  const { map } = received({ map: { lines: [900, 920], opened: [] }, lit: [] });
  expect(map.items.at(-1).index).toBe(map.count - 1);
  expect(map.items.length).toBeGreaterThanOrEqual(20);
});

test("without the map in view, only the rows of the first findings are sent", () => {
  const { fields: own, map } = received({ lit: [] });
  expect(map).toBeUndefined();
  expect(own.rowOfFinding(report.findings[0]).new.path).toBe(report.findings[0].path);
  expect(own.rows.filter(({ outcome, children }) => outcome === "kept" && !children[0])).toEqual(
    [],
  );
});
