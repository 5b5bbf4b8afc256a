import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { InputError } from "../../format/diagnostic";
import { loadCases } from "../../testing/cases";
import { engine } from "../../testing/engine";
import { mutatedRecords } from "../../testing/mutated-records";
import { Shortcut } from "./shortcut";

afterEach(() => vi.restoreAllMocks());

async function rewritten(rewriter, records) {
  const batches = [];
  for await (const batch of rewriter.rewrite([Buffer.from(records)])) batches.push(batch);
  const text = String(Buffer.concat(batches.map(({ output }) => output)));
  return { lines: text.split("\n"), notices: batches.flatMap(({ notices }) => notices) };
}

/** Holds the two ways equal on mutated records, and counts those that took the shortcut. */
async function takenOf(scenario, count) {
  const rewriter = await engine.prepareRewriter(scenario).catch((error) => error);
  if (rewriter instanceof InputError || rewriter.refusal) return 0;
  let taken = 0;
  const property = fc.asyncProperty(mutatedRecords(scenario.records, count), async (mutated) => {
    const records = `${mutated}\n${scenario.records}`;
    const draft = vi.spyOn(Shortcut.prototype, "draft").mockReturnValue(undefined);
    const general = await rewritten(rewriter, records);
    draft.mockReset();
    expect(await rewritten(rewriter, records)).toEqual(general);
    taken = draft.mock.results.filter(({ value }) => value?.unproven.length === 0).length;
    draft.mockRestore();
  });
  await fc.assert(property, { seed: 1, numRuns: 1, endOnFailure: true });
  rewriter.close();
  return taken;
}

test.each([
  ["state-pojo", 600],
  ["state-combinations", 500],
  ["state-releases", 300],
  ["state-avro", 140],
  ["registry-avro", 800],
])("%s: the shortcut gives what the general way gives", async (file, least) => {
  const cases = loadCases(`${file}.jsonl`).filter(({ scenario }) => scenario.records);
  let taken = 0;
  for (const { scenario } of cases.filter((_, index) => index % 5 === 0)) {
    taken += await takenOf(scenario, 30);
  }
  expect(taken).toBeGreaterThan(least);
});

const order = (flink, fields, constants) => ({
  format: "java",
  flink,
  files: [
    {
      name: "Order.java",
      text: `import java.util.*;
        import org.apache.flink.api.java.tuple.Tuple2;
        public class Order {
          public long id; public float weight; public char grade; public byte[] blob;
          public java.math.BigDecimal total; public Date placed; public Status status;
          public List<Line> lines; public Set<String> tags; public Map<Long, Status> history;
          public int[] counts; public Tuple2<String, Integer> pair; public Optional<String> note;
          ${fields}
          public enum Status { ${constants} }
          public static class Line { public String sku; public double price; }
        }`,
    },
  ],
});
const ORDERS = `
  {"id": 9007199254740993, "weight": 0.1, "grade": "a", "blob": "AQI=", "total": 1.50, "placed": 5, "status": "OPEN", "count": 1, "gone": "GONE"}
  {"lines": [{"sku": "a", "price": 1}], "tags": ["b", "a"], "history": {"-1": "OPEN", "10": "PAID", "2": "OPEN"}, "count": 2}
  {"counts": [1, 2], "pair": {"f0": "a", "f1": 1}, "note": "PAID", "status": "PAID", "count": 3, "gone": "x"}`;

test.each([
  ["1.20", "heap"],
  ["1.20", "rocksdb"],
  ["2.2", "heap"],
  ["2.2", "rocksdb"],
])("a class with some of everything, on Flink %s and %s", async (flink, backend) => {
  const old = order(flink, "public Integer count; public String gone;", "OPEN, PAID");
  const next = order(flink, 'public int count; public String currency = "EUR";', "OPEN, PAID");
  const scenario = { version: 1, kind: "state", old, new: next, backend, records: ORDERS };
  expect(await takenOf(scenario, 1500)).toBeGreaterThan(400);
});

test("a schema with some of everything", async () => {
  const schema = (fields, symbols) => ({
    text: `enum E { ${symbols} } record Inner { int i = 1; string? s = null; }
      record R { long id; E e; Inner? inner = null; map<float> rates = {}; array<E> list = [];
        union { int, double, string, Inner } any = 0; decimal(9, 2)? total = null; date day = 0; ${fields} }`,
  });
  const versions = [
    schema("int count = 0; bytes? gone = null; string name;", "A, B, C"),
    schema('string z = "z"; bytes @aliases(["name"]) title; double? count;', "B, A"),
  ];
  const records = `
    {"id": 9007199254740993, "e": "A", "name": "C", "inner": {"i": 2}, "any": 1.5, "gone": "x"}
    {"id": 1, "e": "B", "name": "", "inner": {"Inner": {"s": {"string": "x"}}}, "any": {"Inner": {}}}
    {"id": 2, "e": "B", "name": "é", "rates": {"b": 0.1, "10": 1, "2": 2}, "list": ["A"], "total": 1.5, "day": "2024-01-01", "count": 3}`;
  const scenario = { version: 1, kind: "registry", versions, records };
  expect(await takenOf(scenario, 3000)).toBeGreaterThan(800);
});

test("a null that the new class cannot take fails, however many records went before it", async () => {
  const side = (type) => ({
    format: "java",
    files: [{ name: "Order.java", text: `public class Order { public ${type} count; }` }],
  });
  const scenario = { version: 1, kind: "state", old: side("Integer"), new: side("int") };
  const rewriter = await engine.prepareRewriter(scenario);
  const { lines, notices } = await rewritten(rewriter, '{"count":1}\n{"count":2}\n{}\n{}\n');
  rewriter.close();
  expect(lines).toEqual(['{"count":1}', '{"count":2}', ""]);
  expect(notices).toMatchObject([3, 4].map((line) => ({ at: { line }, status: "fails" })));
});
