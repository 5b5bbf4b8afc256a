import { describe, expect, test } from "vitest";
import { stringifyJson } from "../util/json";
import { engine } from "../testing/engine";

const pojo = (fields, name = "Order") => `package a; import java.util.*; import java.math.*;
  public class ${name} { ${fields.map((field) => `public ${field};`).join(" ")} }`;
const avro = (fields) => JSON.stringify({ type: "record", name: "Order", fields });
const side = (texts, options) => ({
  files: [texts].flat().map((text) => ({ name: "", text })),
  ...options,
});

function migrate(before, after, { old, new: next, ...rest } = {}) {
  const sides = { old: side(before, old), new: side(after, next) };
  return engine.migration({ version: 1, kind: "state", ...sides, ...rest });
}

const fileOf = ({ files }, name) => files.find((file) => file.name.endsWith(`/${name}`))?.text;
const ids = (messages) => messages.map(({ id }) => id.replace("migration/", ""));
const reasons = ({ decisions }) => ids(decisions.map(({ question }) => question));
const after = ({ records }) => JSON.parse(stringifyJson(records[0].after));

describe("a retyped field", () => {
  test.each([
    ["int", "long", 7, 7],
    ["float", "double", 0.1, Math.fround(0.1)],
    ["double", "BigDecimal", 19.99, 19.99],
    ["long", "String", 12, "12"],
    ["char", "String", "x", "x"],
    ["Date", "java.time.Instant", 1500, "1970-01-01T00:00:01.500Z"],
    ["int[]", "List<Long>", [2, 1], [2, 1]],
    ["Optional<Integer>", "Long", 3, 3],
    ["Map<Integer, Short>", "Map<String, Integer>", { 1: 2 }, { 1: 2 }],
  ])("%s becomes %s by itself", async (from, to, value, expected) => {
    const records = JSON.stringify({ x: value });
    const job = await migrate(pojo([`${from} x`]), pojo([`${to} x`]), { records });
    expect(reasons(job)).toEqual([]);
    expect(after(job)).toEqual({ x: expected });
  });

  test.each([
    ["long", "int", "decide-conversion"],
    ["long", "double", "decide-conversion"],
    ["int", "float", "decide-conversion"],
    ["String", "long", "decide-conversion"],
    ["long", "java.time.Instant", "decide-conversion"],
    ["List<String>", "Set<String>", "decide-conversion"],
    ["Integer", "int", "decide-null"],
    ["Object", "Object", "decide-unseen"],
    ["Money", "Money", "decide-unseen"],
  ])("%s to %s is left to a method that throws", async (from, to, reason) => {
    const job = await migrate(pojo([`${from} x`]), pojo([`${to} x`]));
    expect(reasons(job)).toEqual([reason]);
    const [{ method }] = job.decisions;
    expect(job.classes[0].rows[0].how).toBe("undecided");
    expect(fileOf(job, "Conversion.java")).toContain(`Decisions.${method}(`);
    expect(fileOf(job, "Decisions.java")).toContain(`Exception("Write Decisions.${method}")`);
  });

  test("a value that the conversion throws on fails in the preview", async () => {
    const job = await migrate(pojo(["double x"]), pojo(["BigDecimal x"]), {
      records: '{"x": "NaN"}',
    });
    expect(job.records[0]).toMatchObject({ status: "fails", error: { params: { place: "x" } } });
  });

  const logical = (type, logicalType, more) => ({ type, logicalType, ...more });
  test.each([
    [logical("long", "timestamp-micros"), logical("long", "timestamp-millis")],
    ["long", logical("long", "timestamp-millis")],
    [logical("int", "date"), "string"],
    [
      logical("bytes", "decimal", { precision: 9, scale: 2 }),
      logical("bytes", "decimal", { precision: 9, scale: 3 }),
    ],
    ["bytes", { type: "fixed", name: "F", size: 2 }],
  ])("Avro's %j does not silently become %j", async (from, to) => {
    const job = await migrate(avro([{ name: "x", type: from }]), avro([{ name: "x", type: to }]));
    expect(reasons(job)).toEqual(["decide-conversion"]);
  });

  test("a number in a union stays a number", async () => {
    const [before, next] = [
      ["int", "string"],
      ["string", "long"],
    ].map((type) => avro([{ name: "x", type }]));
    expect(after(await migrate(before, next, { records: '{"x": {"int": 1}}' }))).toEqual({
      x: { long: 1 },
    });
  });
});

describe("pairing", () => {
  const before = pojo(["double amount", "String by"]);
  const next = pojo(["double total", "int tries = 3", "String customer", "String note"]);
  const records = '{"amount": 9.5, "by": "Ada"}';
  const paired = (fields) => migrate(before, next, { records, migration: { fields } });

  test("a rename is followed, and what has no pair is named", async () => {
    const job = await paired({});
    expect(after(job)).toEqual({ total: 9.5, tries: 3, customer: null, note: null });
    expect(job.notCarried[0].params).toEqual({ type: "Order", names: ["by"] });
  });

  test("the user's choices win", async () => {
    const job = await paired({
      "a.Order.customer": "by",
      "a.Order.total": "@default",
      "a.Order.tries": "@code",
    });
    expect(after(job)).toEqual({
      total: 0,
      tries: { "@computed": "decideOrderTries()" },
      customer: "Ada",
      note: null,
    });
    expect(job.notCarried[0].params.names).toEqual(["amount"]);
  });

  test("a choice that names no field is reported", async () => {
    const job = await paired({ "a.Order.total": "sum", "a.Order.gone": "by" });
    expect(job.notes[0].params.names).toEqual(["a.Order.total", "a.Order.gone"]);
    expect(after(job).total).toBe(9.5);
  });

  test("an Avro alias pairs, and a new field without a default is a decision", async () => {
    const fields = [
      { name: "n", type: "boolean" },
      { name: "b", type: "string", aliases: ["a"] },
    ];
    const job = await migrate(avro([{ name: "a", type: "int" }]), avro(fields));
    expect(job.classes[0].rows.map(({ source }) => source)).toEqual(["@code", "a"]);
  });
});

describe("keys", () => {
  const [wide, narrow] = [pojo(["int id", "int shard"], "Key"), pojo(["long id"], "Key")];

  test.each(["key", "map-key"])("a %s that loses a field needs a merge", async (role) => {
    expect(reasons(await migrate(wide, narrow, { role }))).toEqual(["decide-merge"]);
    expect(reasons(await migrate(pojo(["int id"], "Key"), narrow, { role }))).toEqual([]);
  });

  test("elements of a set that become equal are shown as one decision", async () => {
    const holder = pojo(["Set<Key> keys"]);
    const records = '{"keys": [{"id": 1, "shard": 1}, {"id": 1, "shard": 2}]}';
    const job = await migrate([holder, wide], [holder, narrow], { records });
    expect(after(job)).toEqual({ keys: [{ "@computed": "mergeOrderKeys()" }] });
  });
});

describe("a whole job", () => {
  const job = (total, wiring = '.uid("totals")') => [
    pojo([`${total} total`]),
    `package a;
    public class Job {
      static class Totals extends KeyedProcessFunction<Long, Order, Order> {
        void open() {
          ValueStateDescriptor<Order> last = new ValueStateDescriptor<>("last", Order.class);
          last.enableTimeToLive(config);
          getRuntimeContext().getState(last);
          getRuntimeContext().getListState(new ListStateDescriptor<>("seen", Types.LIST(Types.STRING)));
          context.getOperatorStateStore().getListState(new ListStateDescriptor<>("offsets", Long.class));
        }
      }
      static class Counts extends KeyedProcessFunction<String, Order, Long> {
        void open() { getRuntimeContext().getState(new ValueStateDescriptor<>("count", Long.class)); }
      }
      void wire() { in.process(new Totals())${wiring}; in.process(new Counts()).uid("counts"); }
    }`,
  ];

  test("rewrites all keyed state of the operator at risk, and no other", async () => {
    const migration = await migrate(job("int"), job("long"));
    const oldJob = fileOf(migration, "OldJob.java").replace(/\s+/g, "");
    expect(oldJob).toContain('forUid("totals"),TypeInformation.of(Long.class)');
    expect(oldJob).toContain('arguments.get("ttl.last")');
    expect(oldJob).toContain('list("seen",Types.LIST(TypeInformation.of(String.class)))');
    expect(oldJob).not.toContain("counts");
    expect(migration.settings).toEqual([]);
    expect(migration.notCarried[0].params.names).toEqual(["offsets"]);
    expect(ids(migration.notCarried)).toContain("lost-ttl-clock");
    expect(fileOf(migration, "Job.java")).toBeUndefined();
  });

  test("asks for the generated id of an operator without a uid", async () => {
    const migration = await migrate(job("int", ""), job("long"));
    expect(fileOf(migration, "OldJob.java")).toContain(
      'forUidHash(arguments.get("operator-id.last"))',
    );
    expect(fileOf(migration, "NewJob.java")).toContain('forUid("totals")');
  });
});

test("users' names cannot break out of a string or a comment", async () => {
  const migration = { uid: 'a"\n\\u0022', stateName: "x */ \\u002a/ y" };
  const job = await migrate("package a; public enum E { A, B }", "package a; public enum E { A }", {
    migration,
  });
  expect(fileOf(job, "OldJob.java")).toContain(String.raw`forUid("a\"\n\\u0022")`);
  expect(fileOf(job, "Decisions.java")).toContain("x * / /u002a/ y");
});

test("a class that holds ever longer uses of itself is refused", async () => {
  const box = "public class Box<T> { public Box<Box<T>> next; }";
  const type = { type: "Box<String>" };
  expect((await migrate(box, box, { old: type, new: type })).verdict).toBe("invalid");
});

test.each([
  [{ role: "broadcast-value" }, "migration/not-keyed"],
  [{ old: { flink: "1.15" }, new: { flink: "1.16" } }, "migration/release-too-old"],
  [{ new: { flink: "1.20" } }, "migration/downgrade"],
  [{ migration: { keyType: "List<" } }, "state/bad-type"],
])("%j gets no job", async (options, id) => {
  const { diagnostics } = await migrate(pojo(["int x"]), pojo(["long x"]), options);
  expect(diagnostics[0].id).toBe(id);
});

test("a guessed rename is marked in the row, the notes and the code, until it is confirmed", async () => {
  const sides = [pojo(["int id", "String legacyCode"]), pojo(["long id", "String email"])];
  const guessed = await migrate(...sides);
  expect(guessed.classes[0].rows.map(({ isGuess }) => isGuess)).toEqual([undefined, true]);
  expect(guessed.notes[0].params).toEqual({ from: "legacyCode", to: "Order.email" });
  expect(fileOf(guessed, "Conversion.java")).toMatch(/GUESS: email .*\n +\.set\("email"/);

  const migration = { fields: { "a.Order.email": "legacyCode" } };
  const confirmed = await migrate(...sides, { migration });
  expect(ids(confirmed.notes)).not.toContain("guessed-rename");
  expect(fileOf(confirmed, "Conversion.java")).not.toContain("GUESS");
});
