import { expect, test, vi } from "vitest";
import { allRows } from "../engine";
import { evaluate } from "../engine/testing/engine";
import { Evaluations } from "./evaluations";
import { updated } from "./updates";

const IN_VIEW = { map: { lines: [0, 20], opened: [] }, lit: [] };
const FIELDS = Array.from({ length: 300 }, (_, at) => `public long m${at};`).join("\n");

function connection() {
  const evaluations = new Evaluations();
  const host = { evaluate: vi.fn(evaluate), onProgress: () => {} };
  let lastId = 0;
  async function ask(added, request, held) {
    const side = (text) => ({ files: [{ name: "A.java", text: `public class A { ${text} }` }] });
    const scenario = { version: 1, kind: "state", old: side(FIELDS), new: side(added + FIELDS) };
    const id = ++lastId;
    const update = await evaluations.updateFor(
      { scenario, id, heldId: held?.id, ...request },
      host,
    );
    return { id, size: JSON.stringify(update).length, ...updated(held, structuredClone(update)) };
  }
  return { ask, evaluate: host.evaluate };
}

test("the rows in view come first, and the others later with no second evaluation", async () => {
  const { ask, evaluate } = connection();
  const first = await ask("public int a;", { revision: 1, detail: "rows", inView: IN_VIEW });
  expect(allRows(first.report.fields).map((row) => row.new.path)).toEqual(["", "a", "m0"]);

  const whole = await ask("public int a;", { revision: 1, detail: "rows" });
  expect(allRows(whole.report.fields)).toHaveLength(302);
  expect(whole.report.findings).toEqual(first.report.findings);
  expect(evaluate).toHaveBeenCalledTimes(1);
});

test("an excerpt is a patch to the one before", async () => {
  const { ask } = connection();
  const request = { detail: "rows", inView: IN_VIEW };
  const first = await ask("public int a;", { revision: 1, ...request });
  const next = await ask("public int a; ", { revision: 2, ...request }, first);
  expect(next.map).toBe(first.map);
  expect(next.size).toBeLessThan(first.size / 10);
});

test("records that were listed early are sent only when they are asked for", async () => {
  const { ask, evaluate } = connection();
  const first = await ask("public int a;", { revision: 1, detail: "records", inView: IN_VIEW });
  const rows = await ask("public int a;", { revision: 1, detail: "rows" });
  expect([first.records, rows.records]).toEqual([undefined, undefined]);

  const { records } = await ask("public int a;", { revision: 1, detail: "records" }, rows);
  expect(records.total).toBeGreaterThan(0);
  expect(evaluate).toHaveBeenCalledTimes(1);
});

test("another revision is evaluated anew", async () => {
  const { ask } = connection();
  await ask("public int a;", { revision: 1, detail: "bytes" });
  const { report } = await ask("public int b;", { revision: 2, detail: "rows" });
  expect(report.findings.map(({ path }) => path)).toEqual(["b"]);
});
