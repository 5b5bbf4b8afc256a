import { expect, test } from "vitest";
import { stateExample } from "../../../rules/example";
import { evaluate } from "../../../testing/engine";
import { ask, edit, rulesOf } from "../../testing/ask";

const COUNTER = `class Counter extends RichMapFunction<String, Long> {
  void open() { getRuntimeContext().getState(new ValueStateDescriptor<>("n", Long.class)); }
}`;
const COUNT = "lines.keyBy(line -> line).map(new Counter())";

const main = (name, body) => `class ${name} { public static void main(String[] args) {
  var env = StreamExecutionEnvironment.getExecutionEnvironment();
  DataStream<String> lines = env.socketTextStream("host", 1);
  ${body}
} }`;
const job = (body) => main("Job", body) + COUNTER;
const change = (text, from, to) => ask(text, edit(text, from, to));

test("wiring that cannot be followed is the same graph until it changes, and is then unknown at its line", async () => {
  const text = job(`for (String topic : args) ${COUNT}.print();`);
  const same = await ask(text, edit(text, '"host"', '"other"'));
  expect(same.risk).toBe("none");
  expect(same.jobs[0].operators.map(({ old }) => old.id)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);

  const next = edit(text, ".keyBy", ".filter(line -> true).keyBy");
  const { risk, findings } = await ask(text, next);
  expect({ risk, rule: findings[0].rule }).toEqual({
    risk: "unknown",
    rule: "job/wiring-untraced",
  });
  expect(next.slice(findings[0].new.start, findings[0].new.end)).toBe("args");
});

test("uids make the rest of a graph that cannot be followed harmless", async () => {
  const text = job(`if (args.length > 0) lines.print(); ${COUNT}.uid("count");`);
  expect((await change(text, ".keyBy", ".filter(line -> true).keyBy")).risk).toBe("none");
});

test("an operator that comes to depend on a setting is in doubt", async () => {
  const text = job(`${COUNT}.uid("count");`);
  expect(rulesOf(await change(text, COUNT, `if (args.length > 0) ${COUNT}`))).toEqual([
    "job/wiring-untraced",
  ]);
});

test("two branches may use one uid", async () => {
  const text = job(
    `if (args.length > 0) ${COUNT}.uid("count"); else ${COUNT}.uid("count").print();`,
  );
  expect((await ask(text, text)).risk).toBe("none");
});

test("a computed max parallelism is trusted while its code stays", async () => {
  const text = job(`env.setMaxParallelism(Settings.groups()); ${COUNT}.uid("count");`);
  expect((await ask(text, text)).risk).toBe("none");
  expect(await change(text, "Settings.groups()", "720")).toMatchObject({
    risk: "unknown",
    findings: [{ rule: "job/max-parallelism-changed" }],
  });
});

test("a window that is only written in Flink 2's way has not changed", async () => {
  const window = "TumblingEventTimeWindows.of(Time.minutes(60))";
  const text = job(`lines.keyBy(line -> line).window(${window}).reduce(String::concat).uid("w");`);
  expect((await change(text, "Time.minutes(60)", "Duration.ofHours(1)")).findings).toEqual([]);
  expect(rulesOf(await change(text, "(60)", "(30)"))).toEqual(["job/window-changed"]);
});

test("a job is found again after its class is renamed, and one that is deleted is a note", async () => {
  const [first, second] = ["First", "Second"].map((name) =>
    main(name, `${COUNT}.uid("${name.toLowerCase()}");`),
  );
  const text = first + second + COUNTER;
  const renamed = await change(text, "class First", "class Main");
  expect(renamed).toMatchObject({ findings: [], jobs: [{ id: "Main" }, { id: "Second" }] });
  expect(await ask(text, second + COUNTER)).toMatchObject({
    risk: "none",
    findings: [{ rule: "job/gone" }],
  });
});

test("the worst of several jobs is shown, unless the scenario names another", async () => {
  const text = main("First", `${COUNT}.uid("a");`) + main("Second", `${COUNT}.uid("b");`) + COUNTER;
  const next = edit(text, '"b"', '"c"');
  const shownIn = ({ risk, jobs }) => [risk, jobs.find(({ shown }) => shown).id];
  expect(shownIn(await ask(text, next))).toEqual(["fails", "Second"]);
  expect(shownIn(await evaluate({ ...stateExample(text, next), job: "First" }))).toEqual([
    "fails",
    "First",
  ]);
});

test("a function that only reflection creates is still compared", async () => {
  const text = job('lines.keyBy(line -> line).map(Plugins.load(args[0])).uid("plugin");');
  expect((await change(text, "Long.class", "Integer.class")).risk).toBe("fails");
});

test("two functions without uids may trade being named for being anonymous", async () => {
  const open = (name) =>
    `{ void open() { getState(new ValueStateDescriptor<>("${name}", Long.class)); } }`;
  const wired = (named) => {
    const step = (name) =>
      name === named ? `new Keep${name}()` : `new RichMapFunction<String, String>() ${open(name)}`;
    const steps = ["a", "b"].map((name) => `.keyBy(line -> line).map(${step(name)})`);
    return `${main("Job", `lines${steps.join("")};`)} class Keep${named} extends RichMapFunction<String, String> ${open(named)}`;
  };
  expect((await ask(wired("b"), wired("a"))).risk).toBe("none");
});

test("a connector that is swapped in one branch of a setting is named", async () => {
  const text = job(
    `env.addSource(args.length > 0 ? new FlinkKafkaConsumer<>("in") : new PubSubSource<>()).uid("in").print();`,
  );
  expect((await ask(text, text)).risk).toBe("none");
  expect(rulesOf(await change(text, "FlinkKafkaConsumer", "FlinkKinesisConsumer"))).toEqual([
    "job/connector-changed",
  ]);
});

test("what Java serializes is not held to Flink's serializers", async () => {
  const text = `${main("Job", 'lines.map(new Buffer()).uid("buffer");')}
    class Buffer implements MapFunction<String, String>, ListCheckpointed<Batch> {}
    public class Batch implements Serializable { public java.util.List<String> lines; }`;
  expect((await ask(text, text, { old: { flink: "1.20" } })).risk).toBe("none");
  expect(rulesOf(await change(text, "lines; }", "lines, more; }"))).toEqual([
    "job/encoding-changed",
  ]);
});

test("a job whose class is still there, but no longer shows its wiring, is not taken for deleted", async () => {
  const other = main("Other", `${COUNT}.uid("other");`) + COUNTER;
  const framed = main("Framed", `${COUNT}.uid("framed");`).replace("static void main", "void run");
  const report = await ask(
    framed + other,
    `class Framed { void run() { Launcher.start(); } }${other}`,
  );
  expect(report).toMatchObject({ risk: "unknown", findings: [{ rule: "job/gone" }] });
});

test("every operator that is scaled too far is shown as refused, with the savepoint's maximum", async () => {
  const { jobs } = await change(
    job(`env.setParallelism(8); ${COUNT}.uid("count").print();`),
    "(8)",
    "(200)",
  );
  const refused = jobs[0].operators.filter(({ fate }) => fate === "refused");
  expect(refused.map((each) => [each.risk, each.new.maxParallelism])).toEqual([
    ["fails", 128],
    ["fails", 128],
  ]);
});
