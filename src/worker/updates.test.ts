import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../engine/testing/engine";
import { digest } from "./digest";
import { patchBetween, patched } from "./patch";
import { updated, UpdateMaker } from "./updates";

const RANGES = [
  [0, 1],
  [0, 5],
  [5, 6],
  [7, 8],
].map(([start, end]) => ({ input: "new", fileIndex: 0, start, end }));
const SHIFT = { input: "new", fileIndex: 0, from: 3, by: 2 };

test("a patch turns any data into any other, in the order of its keys", () => {
  const key = fc.constantFrom("a", "b", "value", "constructor", "__proto__");
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, "a", null, undefined),
      fc.constantFrom(...RANGES),
      fc.array(tie("data"), { maxLength: 6 }),
      fc.array(fc.tuple(key, tie("data")), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));
  const spelled = (value) => JSON.stringify([value], (_, part) => part ?? String(part));
  const property = fc.property(
    data,
    data,
    fc.constantFrom(SHIFT, undefined),
    (before, after, shift) => {
      const patch = structuredClone(patchBetween(before, after, shift));
      expect(spelled(patched(structuredClone(before), patch, shift))).toBe(spelled(after));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

const FIELDS = Array.from({ length: 300 }, (_, index) => `public long m${index};`).join("\n");

function scenarioWith(first) {
  const side = (text) => ({ files: [{ name: "A.java", text: `public class A { ${text} }` }] });
  return { version: 1, kind: "state", old: side(FIELDS), new: side(`${first}\n${FIELDS}`) };
}

/** The worker's end and the page's, with a copy between them. */
function connection() {
  const maker = new UpdateMaker();
  return async (id, first, held, detail = "rows") => {
    const scenario = scenarioWith(first);
    const sent = await digest(scenario, { evaluate, onProgress: () => {} }, detail);
    const update = structuredClone(maker.next(scenario, sent, { id, heldId: held?.id }));
    const evaluation = updated(held?.evaluation, update);
    expect(evaluation.report).toEqual(sent.report);
    return { id, evaluation, size: JSON.stringify(update).length };
  };
}

test("a key sends a small part of the report, though it moves every range and a row", async () => {
  const send = connection();
  const whole = await send(1, "public int a;");
  const typed = await send(2, "public int za;", whole);
  const removed = await send(3, "", typed);
  expect(typed.size).toBeLessThan(whole.size / 20);
  expect(removed.size).toBeLessThan(whole.size / 20);
});

test("an update that the page leaves unopened does no harm", async () => {
  const send = connection();
  const held = await send(1, "public int a;");
  await send(2, "public int ab;", held);
  const next = await send(3, "public int abc;", held);
  expect(next.size).toBeLessThan(held.size / 20);
});

test("a worker that was replaced sends the whole", async () => {
  const held = await connection()(1, "public int a;");
  const next = await connection()(2, "public int ab;", held);
  expect(next.size).toBeGreaterThan(held.size);
});

test("records stay until they are asked for again, and bytes come only when wanted", async () => {
  const send = connection();
  const full = await send(1, "public int a;", undefined, "bytes");
  expect(full.evaluation.records.listed[0].bytes).toContain("spansBefore");
  const first = await send(2, "public int ab;", full);
  expect(first.evaluation.records).toBe(full.evaluation.records);
  const [record] = (await send(3, "public int ab;", first, "records")).evaluation.records.listed;
  expect(record.view.after.members.map(({ key }) => key)).toContain("ab");
  expect(record.bytes).toBeUndefined();
});
