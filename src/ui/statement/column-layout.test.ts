import { expect, test } from "vitest";
import { analyse } from "../../engine/testing/statements";
import { FieldIndex, refOf } from "../../display/field-index";
import { layOutColumns } from "./column-layout";

async function layOut(texts) {
  const report = await analyse(texts);
  const { sources, links, deciding, hidden } = layOutColumns(
    report,
    new FieldIndex(report.fields),
    false,
  );
  return {
    sources: sources.map(({ row }) => refOf(row).path),
    links: links.map(
      ({ from, to, isOther }) => `${refOf(from).path} ${isOther ? "⇢" : "→"} ${refOf(to).path}`,
    ),
    deciding: [...deciding].map((row) => refOf(row).path),
    hidden,
  };
}

test("shows the fields of a row that are used, and what only a new statement would link", async () => {
  const catalog = "CREATE TABLE t (a ROW<x INT, y INT, z INT>)";
  const old = "CREATE TABLE o AS SELECT a.x, * FROM t WHERE a.y > 0";
  expect(await layOut({ catalog, newCatalog: catalog.replace(">", ">, b INT"), old })).toEqual({
    sources: ["t", "t.a", "t.a.x", "t.a.y", "t.b"],
    links: ["t.a.x → o.x", "t.a → o.a", "t.b ⇢ o.b"],
    deciding: ["t.a.y"],
    hidden: 0,
  });
});

test("counts what a very wide table has beyond the map", async () => {
  const columns = Array.from({ length: 500 }, (_, index) => `c${index} INT`);
  const layout = await layOut({
    catalog: `CREATE TABLE t (${columns.join()})`,
    old: "SELECT c0, c499 FROM t",
  });
  expect(layout).toMatchObject({ links: ["t.c0 → SELECT.c0"], hidden: 101 });
});
