import { describe, expect, test } from "vitest";
import { withNeededFiles } from "../format/needed-files";
import { readScenario } from "../format/scenario";
import { engine, evaluate, incrementalEngine } from "../testing/engine";
import { alarmsOf, check, scenarioOf } from "./testing/repositories";
import { flink, job, pojo, pom } from "./testing/sources";

const LOAD = pojo("Load", "int grams");
const RETYPED = pojo("Load", "long grams");
const JOB = { "Job.java": job("Job", "Load"), "Load.java": LOAD };
const BROKEN = "package depot;\npublic class Form { public ${type} value; }";

const risksOf = (items) => Object.fromEntries(items.map(({ id, risk }) => [id, risk]));
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const record = (name, ...fields) => JSON.stringify({ type: "record", name, fields });

describe("root types", () => {
  const files = {
    "Account.java": pojo("Account", "long id"),
    "Session.java": pojo("Session", "int hits"),
  };
  const broken = { "Session.java": pojo("Session", "long hits") };

  test("each is checked, and the worst is shown", async () => {
    const report = await check(files, broken);
    expect(risksOf(report.types)).toEqual({ "depot.Account": "none", "depot.Session": "fails" });
    expect(report).toMatchObject({ risk: "fails", old: { type: "depot.Session" } });
  });

  test("to show another keeps the verdict", async () => {
    const report = await check(files, broken, { state: "depot.Account" });
    expect(report).toMatchObject({ risk: "fails", old: { type: "depot.Account" } });
  });

  test("a deleted one fails, and a new one is no change", async () => {
    expect(alarmsOf(await check(files, { "Session.java": "" }))).toEqual(["pojo/class-removed"]);
    expect((await check(files, { "Load.java": LOAD })).risk).toBe("none");
  });

  test("classes that only hold each other are checked too", async () => {
    const circle = { "A.java": pojo("A", "B b", "int n"), "B.java": pojo("B", "A a") };
    const report = await check({ ...files, ...circle }, { "A.java": pojo("A", "B b", "long n") });
    expect(report.risk).toBe("fails");
  });

  test("the migration job is for the one that is shown", async () => {
    const { classes } = await engine.migration(scenarioOf(files, broken));
    expect(classes.flatMap(({ rows }) => rows.map(({ id }) => id))).toEqual(["depot.Session.hits"]);
  });
});

describe("modules", () => {
  const twins = { ...under("a/src", JOB), ...under("b/src", JOB) };

  test("each may have classes of the same name, and is checked with its own", async () => {
    const report = await check(twins, { "b/src/Load.java": RETYPED });
    expect(risksOf(report.jobs)).toEqual({ "depot.Job": "none", "b:depot.Job": "fails" });
    expect(risksOf(report.states)).toEqual({ tally: "none", "b:tally": "fails" });
    expect(report.findings[0].new.fileIndex).toBe(Object.keys(twins).indexOf("b/src/Load.java"));
  });

  test("a job is chosen by its id in the report", async () => {
    const report = await check(twins, { "a/src/Load.java": RETYPED }, { job: "b:depot.Job" });
    expect(report.states.find(({ shown }) => shown).id).toBe("b:tally");
    expect(report.risk).toBe("fails");
  });

  test("of two classes of one name, a job gets that of the module that it depends on", async () => {
    const files = {
      "job/pom.xml": pom("job", "depot:second:1"),
      "job/src/Job.java": JOB["Job.java"],
      ...under("first", { "pom.xml": pom("first"), "src/Load.java": LOAD }),
      ...under("second", { "pom.xml": pom("second"), "src/Load.java": LOAD }),
    };
    expect((await check(files, { "first/src/Load.java": RETYPED })).risk).toBe("none");
    expect((await check(files, { "second/src/Load.java": RETYPED })).risk).toBe("fails");
  });

  test("one that no entry point names is checked too, since a framework may run it", async () => {
    const step = (type) => ({
      "b/src/Step.java": `class Step { void open() { new ValueStateDescriptor<>("n", ${type}.class); } }`,
    });
    const report = await check({ ...under("a/src", JOB), ...step("Integer") }, step("Long"));
    expect(risksOf(report.states)).toEqual({ tally: "none", n: "fails" });
  });

  test("a job outside what is asked about is not checked, though its class is used", async () => {
    const files = { "Other.java": job("Other", "Long", "log(Job.class);"), ...JOB };
    const scenario = scenarioOf(files, { "Load.java": RETYPED });
    for (const file of [...scenario.old.files, ...scenario.new.files])
      file.isContext = file.name !== "Other.java";
    expect(risksOf((await evaluate(scenario)).jobs)).toEqual({ "depot.Other": "none" });
  });

  test("a renamed module is followed", async () => {
    const moved = under("c/src", { ...JOB, "Load.java": RETYPED });
    const report = await check(twins, { "b/src/Job.java": "", "b/src/Load.java": "", ...moved });
    expect(alarmsOf(report)).toEqual(["pojo/field-retyped"]);
  });

  test("a module that is deleted from among others is a note", async () => {
    const report = await check(twins, { "b/src/Job.java": "", "b/src/Load.java": "" });
    expect(report).toMatchObject({ risk: "none", findings: [{ rule: "job/gone" }] });
  });

  test("two dropped folders are the same place", async () => {
    const gone = Object.fromEntries(Object.keys(under("v1", twins)).map((name) => [name, ""]));
    const next = under("v2", { ...twins, "b/src/Load.java": RETYPED });
    const report = await check(under("v1", twins), { ...gone, ...next });
    expect(risksOf(report.jobs)).toEqual({ "depot.Job": "none", "b:depot.Job": "fails" });
  });
});

describe("a file that cannot be read", () => {
  const skipped = ({ diagnostics }) =>
    diagnostics.flatMap(({ id, params }) =>
      id.startsWith("file/") ? (params.name ?? params.names) : [],
    );

  test.each([
    ["Form.java", BROKEN],
    ["Mode.avsc", record("Mode", { name: "on", type: "boolean", default: "no" })],
    ["Slip.java", 'class Slip { static Schema SCHEMA$ = SchemaBuilder.record("Slip").x(); }'],
  ])("%s is named, and leaves the job its answer", async (name, text) => {
    const report = await check({ ...JOB, [name]: text }, { "Load.java": RETYPED });
    expect([alarmsOf(report), skipped(report)]).toEqual([["pojo/field-retyped"], [name]]);
  });

  test("stops only the job that uses it", async () => {
    const other = { "Other.java": job("Other", "Form"), "Form.java": pojo("Form", "int n") };
    const report = await check({ ...JOB, ...other }, { "Form.java": BROKEN, "Load.java": RETYPED });
    expect(alarmsOf(report)).toEqual(["pojo/field-retyped", "file/not-read"]);
  });

  test("is refused where it leaves nothing to answer", async () => {
    const report = await evaluate(
      scenarioOf(JOB, { "Load.java": LOAD.replace("grams;", "grams") }),
    );
    expect(report).toMatchObject({ verdict: "invalid", diagnostics: [{ severity: "error" }] });
  });

  test("is trusted only while all that it uses is untouched", async () => {
    const form = BROKEN.replace("value;", "value; public Load load;");
    const files = { ...JOB, "Job.java": job("Job", "Form"), "Form.java": form };
    expect((await check(files)).risk).toBe("none");
    expect(alarmsOf(await check(files, { "Load.java": RETYPED }))).toEqual(["file/not-read"]);
  });
});

describe("other languages", () => {
  const scala = (type) =>
    `package depot\nobject Tally { def main(args: Array[String]) = new ValueStateDescriptor("t", classOf[${type}]) }`;

  test("an unused Scala file is named, and hides nothing", async () => {
    const files = { ...JOB, "Report.scala": "case class Report(n: Int)" };
    const report = await check(files, { "Load.java": RETYPED });
    expect(report).toMatchObject({
      risk: "fails",
      diagnostics: [{ id: "file/other-language", params: { names: ["Report.scala"] } }],
    });
  });

  test("a changed Scala job is named in the headline", async () => {
    const files = { "Tally.scala": scala("Int"), "Load.java": LOAD };
    expect((await check(files, { "Tally.scala": `// A note\n${scala("Int")}` })).risk).toBe("none");
    expect(await check(files, { "Tally.scala": scala("Long") })).toMatchObject({
      risk: "unknown",
      headline: { id: "file/not-checked", params: { names: ["Tally.scala"] } },
    });
  });

  test("a Java class that a Scala job uses counts by its shape", async () => {
    const load = (type, body) => pojo("Load", `${type} grams; public void log() { ${body} }`);
    const files = { "Tally.scala": scala("Load"), "Load.java": load("int", "") };
    expect((await check(files, { "Load.java": load("int", "print();") })).risk).toBe("none");
    expect((await check(files, { "Load.java": load("long", "") })).risk).toBe("unknown");
  });

  test("a Java job's Kotlin class of POJO shape is analysed", async () => {
    const load = (type) => ({
      "Load.kt": `package depot\ndata class Load(var grams: ${type} = 0)`,
    });
    const report = await check({ "Job.java": JOB["Job.java"], ...load("Int") }, load("Long"));
    expect(alarmsOf(report)).toEqual(["pojo/field-retyped"]);
  });

  test("SQL counts if the job loads it", async () => {
    const loading = job("Job", "Load", 'run("sql/totals.sql");');
    const files = { ...JOB, "Job.java": loading, "totals.sql": "SELECT 1", "db.sql": "SELECT 1" };
    expect((await check(files, { "db.sql": "SELECT 2" })).risk).toBe("none");
    expect((await check(files, { "totals.sql": "SELECT 2" })).risk).toBe("unknown");
  });

  test("Protobuf counts if a state holds it", async () => {
    const proto = (name, type) =>
      `syntax = "proto3";\npackage depot;\nmessage ${name} { ${type} n = 1; }`;
    const files = {
      "Job.java": job("Job", "Held", "Sent.parseFrom(bytes);"),
      "held.proto": proto("Held", "int32"),
      "sent.proto": proto("Sent", "int32"),
    };
    expect((await check(files, { "sent.proto": proto("Sent", "string") })).risk).toBe("none");
    expect((await check(files, { "held.proto": proto("Held", "string") })).risk).toBe("unknown");
  });
});

describe("what cannot be seen into", () => {
  const build = (version, gson, log) =>
    pom("app", flink(version), `com.google.code.gson:gson:${gson}`, `org.slf4j:slf4j-api:${log}`);
  const files = {
    "pom.xml": build("1.19.1", 2, 1),
    "Job.java": job("Job", "com.google.gson.JsonObject"),
  };

  test.each([
    ["another library", build("1.19.1", 2, 2), "none"],
    ["a patch of Flink", build("1.19.2", 2, 1), "none"],
    ["its library", build("1.19.1", 3, 1), "unknown"],
    ["Flink", build("1.20.0", 2, 1), "unknown"],
  ])("a library's type after a new version of %s", async (_, text, risk) => {
    const report = await check(files, { "pom.xml": text });
    expect(report).toMatchObject({ risk, findings: [{ rule: "type/source-missing", risk }] });
  });

  test("a library's type that holds a changed class is not trusted", async () => {
    const held = {
      ...JOB,
      "Job.java": job("Job", "Box"),
      "Box.java": pojo("Box", "lib.Bag<Load> bag"),
    };
    expect((await check(held)).risk).toBe("none");
    expect((await check(held, { "Load.java": RETYPED })).risk).toBe("unknown");
  });

  test("another subclass of a library's class is no part of the state", async () => {
    const extending = (name, field) => pojo(`${name} extends lib.Event`, field);
    const events = {
      "Job.java": job("Job", "Load", "log(Sent.class);"),
      "Load.java": extending("Load", "int grams"),
      "Sent.java": extending("Sent", "int n"),
    };
    expect((await check(events, { "Sent.java": extending("Sent", "long n") })).risk).toBe("none");
    const grown = { "Load.java": extending("Load", "int grams, more") };
    expect((await check(events, grown)).risk).toBe("unknown");
  });

  test("a changed class that a snippet uses without importing it is not trusted", async () => {
    const snippet = { ...JOB, "Job.java": JOB["Job.java"].replace("package depot;", "") };
    expect((await check(snippet, { "Load.java": RETYPED })).risk).toBe("unknown");
  });

  test("a serializer of its own is trusted until code that it reaches changes", async () => {
    const own = {
      "Job.java": job("Job", "new Packer()"),
      "Packer.java":
        "package depot; class Packer extends TypeSerializer<Long> { int size = Sizes.of(); }",
      "Sizes.java": "package depot; class Sizes { static int of() { return 4; } }",
    };
    const logging = job("Job", "new Packer()", 'log("started");');
    expect((await check(own, { "Job.java": logging })).risk).toBe("none");
    const report = await check(own, { "Sizes.java": own["Sizes.java"].replace("4", "8") });
    expect(alarmsOf(report)).toEqual(["type/custom-serializer"]);
  });

  test("a schema that is built by code is trusted until that code changes", async () => {
    const slip = (field, more = "") =>
      `package depot; public class Slip { static Schema SCHEMA$ = SchemaBuilder.record("Slip").${field}("a"); ${more} }`;
    const built = { "Job.java": job("Job", "Slip"), "Slip.java": slip("requiredInt") };
    expect((await check(built, { "Slip.java": slip("requiredInt", "void log() {}") })).risk).toBe(
      "none",
    );
    expect((await check(built, { "Slip.java": slip("requiredString") })).risk).toBe("unknown");
  });

  test("a class whose factory returns AvroTypeInfo for it is no endless recursion", async () => {
    const slip = `package depot; @TypeInfo(Slip.Factory.class) public class Slip {
      static Schema SCHEMA$ = SchemaBuilder.record("Slip").x();
      public static class Factory { TypeInformation<Slip> createTypeInfo() { return new AvroTypeInfo<>(Slip.class); } }
    }`;
    const { findings } = await check({ "Job.java": job("Job", "Slip"), "Slip.java": slip });
    expect(findings).toMatchObject([{ risk: "none", params: { expression: "Slip.SCHEMA$" } }]);
  });

  test("an old state for which no serializer seems derivable refuses no job", async () => {
    const files = {
      "Job.java": job("Job", "Pair"),
      "Pair.java": "package depot; public class Pair extends Tuple2 {}",
    };
    expect((await check(files)).risk).toBe("none");
    const edited = { "Pair.java": files["Pair.java"].replace("Tuple2", "Tuple3") };
    expect((await check(files, edited)).risk).toBe("unknown");
  });

  test("a comment in a key's selector is no other key", async () => {
    const keyed = (note) => ({
      "Job.java": JOB["Job.java"].replace("id -> id", `id -> { ${note} return id; }`),
    });
    expect((await check({ ...JOB, ...keyed("") }, keyed("/* as it is */"))).risk).toBe("none");
  });

  test("a uid that both sides seem to use twice is a warning", async () => {
    const twice = job("Job", "Load", 'env.fromSequence(0, 1).uid("ids").print();');
    expect((await check({ ...JOB, "Job.java": twice })).risk).toBe("none");
    expect(alarmsOf(await check(JOB, { "Job.java": twice }))).toContain("job/duplicate-uid");
  });
});

describe("an upgrade in the build", () => {
  const files = {
    "pom.xml": pom("app", flink("1.20.1")),
    "Kept.java": pojo("Kept", "long id"),
    "Grown.java": pojo("Grown", "long id"),
    "Listed.java": pojo("Listed", "java.util.List<String> tags"),
    "Dated.java": pojo("Dated", "java.time.ZonedDateTime at"),
  };
  const edits = {
    "pom.xml": pom("app", flink("2.2.0")),
    "Grown.java": pojo("Grown", "long id", "int n"),
  };

  test("gives each state a line, with its reason", async () => {
    const { upgradePlan, findings, fromBuild } = await check(files, edits);
    expect(upgradePlan.map(({ id, fate }) => `${id} ${fate}`)).toEqual([
      "depot.Listed rewrite",
      "depot.Dated unknown",
      "depot.Grown migrates",
      "depot.Kept keeps",
    ]);
    expect(findings[upgradePlan[0].finding].rule).toBe("release/collection-serializer");
    expect(fromBuild.map(({ value, range }) => `${range.input} ${value}`)).toEqual([
      "old 1.20.1",
      "new 2.2.0",
    ]);
  });

  test("yields to a release that is given", async () => {
    const scenario = scenarioOf(files, edits);
    const report = await evaluate({ ...scenario, new: { ...scenario.new, flink: "1.20" } });
    expect(report).toMatchObject({ risk: "none", upgradePlan: undefined });
  });
});

test("a job of the DataSet API has no state to lose", async () => {
  const batch = (steps) => ({
    "Batch.java": `package depot; class Batch { public static void main(String[] args) {
      ExecutionEnvironment.getExecutionEnvironment().fromElements(Job.class)${steps}.print();
    } }`,
  });
  const report = await check({ ...JOB, ...batch(".groupBy(0).sum(1)") }, batch(".distinct()"));
  expect(risksOf(report.jobs)).toEqual({ "depot.Job": "none", "depot.Batch": "none" });
});

test("loops that only make data leave the job in sight", async () => {
  const loops =
    "int n = 0; for (int a = 0; a < 150; a++) for (int b = 0; b < 150; b++) n += a * b + 1;";
  const making = JOB["Job.java"].replace("var env", `${loops} var env`);
  const report = await check({ ...JOB, "Job.java": making }, { "Load.java": RETYPED });
  expect([alarmsOf(report), report.jobs[0].operators.length]).toEqual([["pojo/field-retyped"], 2]);
});

test("the needed files alone give the same answer", async () => {
  const files = {
    "pom.xml": pom("app", flink("1.20.1")),
    ...JOB,
    "Other.java": job("Other", "Form"),
    "Form.java": pojo("Form", "int n"),
  };
  const scenario = readScenario(scenarioOf(files, { "Load.java": RETYPED }));
  const narrowed = withNeededFiles(scenario, await evaluate(scenario));
  expect(narrowed.new.files.map(({ name }) => name)).toEqual(["pom.xml", "Job.java", "Load.java"]);
  const report = await evaluate(narrowed);
  expect([alarmsOf(report), report.new.flink]).toEqual([["pojo/field-retyped"], "1.20"]);
});

test("the page's engine gives the same reports, edit after edit", async () => {
  const twins = { ...under("a/src", JOB), ...under("b/src", JOB), "Form.java": BROKEN };
  for (const text of [RETYPED, BROKEN, LOAD, RETYPED]) {
    const scenario = scenarioOf(twins, { "b/src/Load.java": text });
    const report = await incrementalEngine.evaluate(scenario, { fixes: false });
    expect(report).toEqual(await evaluate(scenario));
  }
});

test("progress rises while many files are read", async () => {
  const files = Array.from({ length: 50 }, (_, at) => [`T${at}.java`, pojo(`T${at}`, "int n")]);
  const told = [];
  const onProgress = (done) => told.push(done);
  await engine.evaluate(scenarioOf(Object.fromEntries(files)), { fixes: false, onProgress });
  expect(told).toEqual(Array.from({ length: 99 }, (_, at) => (at + 1) / 100));
});

test.each([
  ['"grams"', "none"],
  ["load -> load.grams", "fails"],
])('keyBy("grams") to keyBy(%s) is %s, since named fields make a tuple', async (key, risk) => {
  const keyed = (by) =>
    job("Job", "Load")
      .replace("keyBy(id -> id)", `map(id -> new Load()).returns(Load.class).keyBy(${by})`)
      .replace("<Long, Long, Long>", "");
  expect(
    (await check({ ...JOB, "Job.java": keyed('"grams"') }, { "Job.java": keyed(key) })).risk,
  ).toBe(risk);
});
