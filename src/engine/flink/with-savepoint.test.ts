import { describe, expect, test } from "vitest";
import { readSavepoint } from "../on-demand";
import { allRows } from "../format/field-map";
import { engine } from "../testing/engine";
import { FIXTURES, fixtureBytes, fixtureSources, rangedFiles } from "../testing/savepoints";
import { stringifyJson } from "../util/json";

const isPlainClass = ({ text }) => !text.includes("apache.flink");
const edited = (files, from, to) =>
  files.map(({ name, text }) => ({ name, text: text.replaceAll(from, to) }));

/** The scenario that asks whether a fixture restores with these files, on its own release and backend. */
async function open(name, files, { old = [], keeps = (_path) => true, now = {}, ...rest } = {}) {
  const { flink, backend } = FIXTURES.find((fixture) => fixture.name === name);
  const savepoint = await readSavepoint(
    rangedFiles(fixtureBytes(name)).filter(({ path }) => keeps(path)),
  );
  const sides = { old: { ...savepoint.side, files: old, flink }, new: { files, flink, ...now } };
  return { savepoint, scenario: { version: 1, kind: "state", ...sides, backend, ...rest } };
}

async function ask(name, files, options = {}) {
  const { savepoint, scenario } = await open(name, files, options);
  return engine.evaluate(scenario, { fixes: false, stored: await savepoint.sample() });
}

const alarms = ({ findings }) => [
  ...new Set(findings.filter(({ risk }) => risk !== "none").map(({ rule }) => rule)),
];
const rules = ({ findings }) => findings.map(({ rule }) => rule);
const risks = ({ states }) => Object.fromEntries(states.map(({ id, risk }) => [id, risk]));

const SHOP = fixtureSources("shop");
const CUSTOMER = SHOP.filter(({ name }) => name === "Customer.java");

describe.each([
  "shop",
  "release-1.17",
  "release-2.3",
  "parallelism-2",
  "deployed-at-3",
  "native-rocksdb",
  "connectors",
  "merged-files-2.2",
  "subclasses-rocksdb",
])("%s restores", (name) => {
  const sources = fixtureSources(name);
  const job = FIXTURES.find((fixture) => fixture.name === name).main;

  test("with the job that wrote it, and with that job's classes", async () => {
    for (const [files, old] of [
      [sources, []],
      [sources, sources],
      [sources.filter(isPlainClass), []],
    ]) {
      const report = await ask(name, files, { old, job });
      expect(alarms(report)).toEqual([]);
      expect(report.diagnostics.filter(({ id }) => id !== "savepoint/records-unread")).toEqual([]);
    }
  });
});

test.each(["shop", "release-1.18", "release-2.2", "avro-2.2", "subclasses-rocksdb"])(
  "%s restores with the classes that are drafted from it",
  async (name) => {
    const { classes } = (await open(name, [])).savepoint.inspection;
    expect(await ask(name, classes)).toMatchObject({ risk: "none", recordsGenerated: false });
  },
);

describe("with classes only", () => {
  test("the records are the savepoint's own, with their keys", async () => {
    const report = await ask("shop", edited(CUSTOMER, "public String city;", "public int visits;"));
    expect(report).toMatchObject({
      verdict: "migrated",
      risk: "changes-data",
      recordsGenerated: false,
    });
    expect(report.records).toHaveLength(12);
    expect(report.records[0]).toMatchObject({
      stored: { key: "Bruno" },
      before: { name: "Bruno", city: "Porto" },
      after: { name: "Bruno", visits: 0 },
      range: undefined,
    });
  });

  test("a retyped field makes them unreadable", async () => {
    const report = await ask("shop", edited(CUSTOMER, "int orders", "String orders"));
    expect(report.verdict).toBe("incompatible");
    expect(report.records[0]).toMatchObject({ status: "fails", stored: { key: "Bruno" } });
  });

  test("a stored null fails a field that became primitive, and all records clear one that has none", async () => {
    const classes = fixtureSources("release-2.2").filter(isPlainClass);
    const report = await ask("release-2.2", edited(classes, "Integer seconds", "int seconds"));
    expect(alarms(report)).toContain("pojo/field-unboxed");
    expect(rules(await ask("shop", CUSTOMER))).toEqual([]);
  });

  test("a state whose class was not given is not checked, and basic types are no alarm", async () => {
    const report = await ask(
      "release-2.2",
      fixtureSources("release-2.2").filter(({ name }) => name === "Visit.java"),
    );
    expect(report.headline).toEqual({ id: "savepoint/not-checked", params: { types: ["Event"] } });
    expect(risks(report)).toMatchObject({
      "best/window-contents": "unknown",
      value: "none",
      "ttl-map": "none",
      union: "none",
    });
  });

  test("a class that has moved is compared with the one that it was", async () => {
    expect((await ask("shop", edited(CUSTOMER, "example.shop", "example.crm"))).risk).toBe("fails");
  });

  test("a function's descriptor says more than its class", async () => {
    const files = SHOP.filter(({ name }) => name !== "ShopJob.java");
    expect((await ask("shop", edited(files, "Customer.class", "Order.class"))).risk).toBe("fails");
  });

  test("a custom serializer leaves only its own state unknown", async () => {
    const report = await ask(
      "custom-serializer",
      fixtureSources("custom-serializer").filter(isPlainClass),
    );
    expect(risks(report)).toEqual({
      before: "none",
      day: "unknown",
      after: "none",
      _op_state: "none",
    });
  });

  test("a drafted Avro schema has no range", async () => {
    const { classes } = (await open("avro-2.2", [])).savepoint.inspection;
    const report = await ask("avro-2.2", edited(classes, '"string"', '"long"'));
    expect(report.risk).toBe("fails");
    const ranges = [
      ...report.findings.map(({ old }) => old),
      ...allRows(report.fields).map(({ old }) => old?.range),
    ];
    expect(ranges.filter(Boolean)).toEqual([]);
  });
});

describe("with a job", () => {
  const KINDS = fixtureSources("release-1.20");

  test("before 2.0 its operators get their names from the new job", async () => {
    const [{ operators }] = (await ask("release-1.20", KINDS)).jobs;
    expect(operators.find(({ label }) => label === "Every kind")).toMatchObject({
      fate: "kept",
      old: { uid: "keyed" },
    });
  });

  test.each([
    ['.uid("keyed")', '.uid("other")', "job/uid-changed"],
    ['.uid("keyed")', '.uid("keyed").setMaxParallelism(256)', "job/max-parallelism-changed"],
    [
      "events.keyBy(event -> event.user).countWindow",
      "events.filter(event -> true).keyBy(event -> event.user).countWindow",
      "job/id-changed",
    ],
    [
      "TumblingEventTimeWindows.of(",
      "EventTimeSessionWindows.withGap(",
      "savepoint/sessions-added",
    ],
    ['.uid("keyed")', ".uid(System.getenv().get(env.toString()))", "job/wiring-untraced"],
  ])("%s to %s", async (from, to, rule) => {
    expect(alarms(await ask("release-1.20", edited(KINDS, from, to)))).toEqual([rule]);
  });

  test("generated ids are those of the parallelism that the savepoint was taken at", async () => {
    const sources = fixtureSources("deployed-at-3");
    const { findings } = await ask("deployed-at-3", sources);
    expect(findings.find(({ rule }) => rule === "job/id-depends-on-parallelism").params).toEqual({
      operator: "Count",
      parallelism: 3,
    });
    const chained = edited(sources, ".map(String::trim)", ".map(String::trim).setParallelism(1)");
    expect(alarms(await ask("deployed-at-3", chained))).toEqual(["job/id-changed"]);
  });

  test("a state that is lost shows its own records", async () => {
    const report = await ask("shop", edited(SHOP, '"customer",', '"client",'));
    expect(alarms(report)).toEqual(["job/state-renamed"]);
    expect(report.records[0]).toMatchObject({
      stored: { key: "Bruno" },
      error: { id: "state/not-found-again" },
    });
  });

  test("native state does not go to the other backend", async () => {
    const report = await ask("native-heap", fixtureSources("native-heap"), { backend: "rocksdb" });
    expect(alarms(report)).toEqual(["savepoint/backend-changed"]);
    expect(risks(report)).toMatchObject({ value: "fails", split: "none" });
  });

  test("records in flight are a doubt once a type has changed", async () => {
    const files = fixtureSources("checkpoint-unaligned-2.2");
    expect((await ask("checkpoint-unaligned-2.2", files)).risk).toBe("none");
    const grown = edited(files, "public int points;", "public int points, bonus;");
    expect(alarms(await ask("checkpoint-unaligned-2.2", grown))).toEqual([
      "savepoint/records-in-flight",
    ]);
  });
});

describe.each([
  ["a job", () => true],
  ["classes", isPlainClass],
])("with %s, a file that is missing", (_, isGiven) => {
  const name = "separate-files-1.20";

  test("leaves its own states unknown, and no others", async () => {
    const files = fixtureSources(name).filter(isGiven);
    const whole = Object.keys(risks(await ask(name, files)));
    for (const missing of Object.keys(fixtureBytes(name)).filter(
      (path) => !path.endsWith("_metadata"),
    )) {
      const report = await ask(name, files, { keeps: (path) => path !== missing });
      expect(alarms(report)).toEqual(["savepoint/state-unread"]);
      const safe = report.states.filter(({ risk }) => risk === "none");
      expect(safe.length).toBeGreaterThanOrEqual(whole.length - 8);
    }
  });
});

describe("with the old source", () => {
  const KRYO = fixtureSources("kryo-2.2");

  test("what Kryo wrote is settled", async () => {
    expect(alarms(await ask("kryo-2.2", KRYO))).toEqual(["type/old-source-needed"]);
    expect(alarms(await ask("kryo-2.2", KRYO, { old: KRYO }))).toEqual([]);
  });

  test("what the key selector picks is compared", async () => {
    const rekeyed = edited(SHOP, "order -> order.customer", "order -> order.customer.trim()");
    expect(rules(await ask("shop", rekeyed))).toContain("savepoint/code-not-compared");
    expect(alarms(await ask("shop", rekeyed, { old: SHOP }))).toEqual(["job/key-untraced"]);
  });

  test("source that did not write the savepoint gets a warning, and is not believed", async () => {
    const other = edited(
      edited(SHOP, "int orders", "String orders"),
      '.uid("paid")',
      '.uid("settled")',
    );
    const report = await ask("shop", other, { old: other });
    expect(report.risk).toBe("fails");
    expect(report.diagnostics).toMatchObject([
      { id: "savepoint/other-job" },
      { id: "savepoint/other-source", params: { type: "Customer", path: "orders" } },
    ]);
  });

  test("there is a migration job, which needs it", async () => {
    const files = edited(SHOP, "int orders", "String orders");
    const { savepoint, scenario } = await open("shop", files, { old: CUSTOMER });
    const migration = await engine.migration(scenario, { stored: await savepoint.sample() });
    expect(migration.records[0].before).toMatchObject({ name: "Bruno" });
    expect(migration.files.some(({ text }) => text.includes('"customers"'))).toBe(true);
    const without = await engine.migration((await open("shop", files)).scenario);
    expect(without.diagnostics[0].id).toBe("savepoint/migration-needs-classes");
  });
});

test("neither the scenario nor a finding holds a stored value or a path", async () => {
  const changes = [
    ["city", "town"],
    ["int orders", "String orders"],
    ["public String name;", ""],
  ];
  for (const [from, to] of changes) {
    const { savepoint, scenario } = await open("shop", edited(CUSTOMER, from, to));
    const { records, ...report } = await engine.evaluate(scenario, {
      stored: await savepoint.sample(),
    });
    expect(stringifyJson(records)).toContain("Porto");
    expect(stringifyJson([scenario, report])).not.toMatch(/Porto|Bruno|43243|file:|\/flink\/state/);
  }
});

describe("rewriting", () => {
  async function rewrite(name, files, state) {
    const { savepoint, scenario } = await open(name, files, { state });
    const rewriter = await engine.prepareRewriter(scenario);
    const result = { lines: [], notices: [] };
    for await (const { output, notices } of rewriter.rewriteStored(savepoint.records(state))) {
      result.lines.push(
        ...new TextDecoder()
          .decode(output)
          .split("\n")
          .filter(Boolean)
          .map((line) => JSON.parse(line)),
      );
      result.notices.push(...notices);
    }
    rewriter.close();
    return result;
  }
  const classesOf = (name) => fixtureSources(name).filter(isPlainClass);

  test("gives each record with its place", async () => {
    const files = edited(classesOf("compressed-2.2"), "public long time;", "public long time, at;");
    const { lines, notices } = await rewrite("compressed-2.2", files, "best/window-contents");
    expect(notices).toEqual([]);
    expect(lines).toHaveLength(6);
    expect(lines[0]).toMatchObject({
      key: "bo",
      window: { end: 1700000040000 },
      value: { user: "bo", at: 0 },
    });
  });

  test("takes Avro state, and names the records that are not read", async () => {
    expect((await rewrite("avro-2.2", classesOf("avro-2.2"), "specific")).lines).toHaveLength(3);
    // The first has a null where the others have an object under Kryo.
    const { notices } = await rewrite("kryo-2.2", classesOf("kryo-2.2"), "field");
    expect(notices[0]).toMatchObject({
      at: { record: 2 },
      status: "unknown",
      error: { params: { reason: "kryo" } },
    });
  });

  test("refuses RocksDB's own files", async () => {
    await expect(rewrite("native-rocksdb", classesOf("native-rocksdb"), "row")).rejects.toThrow(
      "savepoint/records-unread",
    );
  });
});

test("the sources of a savepoint's job are inspected as the savepoint is", async () => {
  const { savepoint } = await open("release-2.2", []);
  const old = { files: fixtureSources("release-2.2"), flink: "2.2" };
  const predicted = await engine.inspect({ version: 1, kind: "state", old, new: { files: [] } });
  const outline = ({ operators }) =>
    Object.fromEntries(
      operators.map(({ id, uid, key, maxParallelism, states }) => {
        const own = states.map(({ name, isBuiltIn, kind, type, mapKey, ttl }) => [
          name,
          isBuiltIn || { kind, type, mapKey, ttl },
        ]);
        return [id, { uid, key, maxParallelism, states: Object.fromEntries(own) }];
      }),
    );
  expect(outline(predicted)).toEqual(outline(savepoint.inspection));
  expect(predicted.diagnostics).toEqual([]);
});

describe("what a savepoint alone cannot tell is not called safe", () => {
  const PROCESS = ".process(new TrackCustomers())";

  test("which of two jobs wrote it", async () => {
    const [job] = SHOP.filter(({ name }) => name === "ShopJob.java");
    const twin = { name: "AuditJob.java", text: job.text.replace("ShopJob", "AuditJob") };
    const files = [...edited(SHOP, '.uid("customers")', '.uid("clients")'), twin];
    expect(alarms(await ask("shop", files))).toEqual(["savepoint/several-jobs"]);
    expect(alarms(await ask("shop", files, { job: "ShopJob" }))).toEqual(["job/uid-changed"]);
  });

  test("whether a library's function asks for the state", async () => {
    const files = edited(SHOP, PROCESS, ".process(new com.vendor.Tracker())");
    expect(alarms(await ask("shop", files))).toEqual(["savepoint/needs-old-code"]);
  });

  test("whether a CEP pattern has changed", async () => {
    const files = fixtureSources("joins");
    expect(alarms(await ask("joins", files))).toEqual(["savepoint/needs-old-code"]);
    expect(alarms(await ask("joins", files, { old: files }))).toEqual([]);
  });

  test("a stateless function never does", async () => {
    const files = edited(SHOP, PROCESS, ".map(order -> order)");
    expect(alarms(await ask("shop", files))).toEqual(["job/state-removed"]);
  });
});

describe("with a repository", () => {
  const POM = `<project><artifactId>shop</artifactId><dependencies><dependency>
    <groupId>org.apache.flink</groupId><artifactId>flink-streaming-java</artifactId><version>2.2.0</version>
  </dependency></dependencies></project>`;
  const moduleOf = (folder, files) => [
    { name: `${folder}/pom.xml`, text: POM.replace("shop", folder) },
    ...files.map(({ name, text }) => ({ name: `${folder}/src/main/java/${name}`, text })),
  ];
  const others = moduleOf("kinds", fixtureSources("release-2.2"));

  test("the module with the savepoint's job is found, and its build's release is no upgrade", async () => {
    const { savepoint } = await open("shop", []);
    const files = [...others, ...moduleOf("shop", edited(SHOP, "int orders", "long orders"))];
    const report = await engine.evaluate(
      { version: 1, kind: "state", old: savepoint.side, new: { files } },
      { fixes: false },
    );
    expect(report).toMatchObject({
      old: { flink: "2.2" },
      new: { flink: "2.2" },
      upgradePlan: undefined,
    });
    expect(report.jobs.map(({ id }) => id)).toEqual(["com.example.shop.ShopJob"]);
    expect(report.risk).toBe("fails");
  });

  test("a saved class that no code uses any more can still be loaded", async () => {
    const unused = SHOP.map((file) =>
      file.name === "Customer.java" ? file : edited([file], /\bCustomer\b/g, "Order")[0],
    );
    expect(alarms(await ask("shop", edited(unused, '"customer",', '"last",')))).toEqual([
      "job/state-removed",
    ]);
  });

  test("inspect lists each module's job, and names a file that it cannot read", async () => {
    const broken = edited(SHOP, "public int orders;", "public int orders");
    const old = { files: [...others, ...moduleOf("shop", broken)] };
    const { operators, diagnostics } = await engine.inspect({
      version: 1,
      kind: "state",
      old,
      new: { files: [] },
    });
    expect(new Set(operators.map(({ job }) => job))).toEqual(
      new Set(["com.example.KindsJob", "com.example.shop.ShopJob"]),
    );
    expect(diagnostics[0]).toMatchObject({
      id: "file/skipped",
      params: { name: "shop/src/main/java/Customer.java" },
    });
  });
});
