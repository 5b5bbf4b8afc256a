import { expect, test } from "vitest";
import { engine } from "../../testing/engine";
import { rewritten, takenOf } from "../testing/both-ways";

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
