import { describe, expect, test } from "vitest";
import { ask, edit, rulesOf } from "../../testing/ask";

// Fragments, as people paste them. Whole jobs that ran on Flink are in recorded.test.ts.

const COUNT = 'in.keyBy(c -> c.user).flatMap(new Counter()).uid("count");';
const WINDOW = "in.keyBy(Click::getUser).window(day)";

function job(main, open = 'getState(new ValueStateDescriptor<>("n", Long.class));') {
  return `public class Job {
    public static void main(String[] args) { ${main} }
    public static class Click { public long user; public String url; public long getUser() { return user; } }
    public static class Counter extends RichFlatMapFunction<Click, Long> { void open() { ${open} } }
  }`;
}

const withClasses = (text, classes) =>
  edit(text, "public static class Click", `${classes} public static class Click`);
const change = (text, from, to) => ask(text, edit(text, from, to));

describe("windows", () => {
  const SUM = `public static class Sum { public int n; }
    public static class Adder implements AggregateFunction<Click, Sum, Long> {}`;
  const summing = withClasses(job(`${WINDOW}.aggregate(new Adder()).uid("w");`, ""), SUM);

  test("an accumulator is a state like any other", async () => {
    const report = await change(summing, "int n", "long n");
    expect(report.states).toMatchObject([
      { name: "window-contents", uid: "w", role: "aggregating", type: "Sum", risk: "fails" },
    ]);
    expect((await change(summing, "int n", "int n, more")).risk).toBe("none");
  });

  test("only a window that keeps its input minds a change to it", async () => {
    const lister = "new ProcessWindowFunction<Click, Long, Long, TimeWindow>() {}";
    const listing = job(`${WINDOW}.allowedLateness(hour).process(${lister});`, "");
    expect((await change(listing, "String url", "int url")).risk).toBe("fails");
    expect((await change(summing, "String url", "int url")).risk).toBe("none");
  });

  test("another kind of window function fails, even as a lambda", async () => {
    const report = await change(summing, "aggregate(new Adder())", "reduce((a, b) -> a)");
    expect(report).toMatchObject({ verdict: "incompatible", risk: "fails" });
    expect(rulesOf(report)).toContain("job/kind-changed");
  });

  test("its key is that of the keyBy before it", async () => {
    const report = await change(summing, "Click::getUser", "c -> c.url");
    expect(report.findings).toMatchObject([
      { risk: "fails", params: { isKey: true, to: "String" } },
    ]);
  });
});

describe("a uid that changes", () => {
  test.each([
    ['env.fromSource(kafka, marks, "in")', "fails"],
    ["in.keyBy(c -> c.user).process(new Timers())", "fails"],
    [`${WINDOW}.sum("user")`, "fails"],
    ["in.sinkTo(kafka)", "unknown"],
    ["in.map(new Elsewhere())", "unknown"],
    ["in.keyBy(c -> c.user).map(c -> c)", "none"],
    ["in.process(new ProcessFunction<Click, Click>() {})", "none"],
    ["in.assignTimestampsAndWatermarks(marks)", "none"],
  ])("of %s: %s", async (operator, risk) => {
    const text = job(`${COUNT} ${operator}.name("x").uid("old");`);
    expect((await change(text, '"old"', '"new"')).risk).toBe(risk);
  });

  test("counts in a job that declares no state at all", async () => {
    const text = job('env.fromSource(kafka, marks, "in").uid("old");', "");
    expect(await change(text, '"old"', '"new"')).toMatchObject({ verdict: "incompatible" });
  });
});

describe("keys", () => {
  test("a member that keyBy reads is the key", async () => {
    expect((await change(job(COUNT), "long user", "String user")).risk).toBe("fails");
    expect((await change(job(COUNT), "c -> c.user", "(Click it) -> it.getUser()")).risk).toBe(
      "none",
    );
  });

  test("one that is computed has the type that Java gives it, and is in doubt once its code changes", async () => {
    const text = job(edit(COUNT, "c.user", "c.user % 3"));
    expect((await change(text, "c -> c.user", "x -> x.user")).risk).toBe("none");
    expect((await change(text, "% 3", '+ ""')).risk).toBe("fails");
    expect(rulesOf(await change(text, "% 3", "% 4"))).toEqual(["job/key-untraced"]);
  });

  test("one whose type cannot be told is in doubt once any class changes", async () => {
    const text = job(edit(COUNT, "c.user", "Keys.of(c)"));
    expect(rulesOf(await change(text, "String url", "int url"))).toEqual(["job/unseen-state"]);
  });
});

describe("a state that nothing reads any more", () => {
  const KEEP = 'getState(new ValueStateDescriptor<>("phase", Phase.class));';
  const text = withClasses(job(COUNT, KEEP), "public enum Phase { OPEN, SHUT }");

  test.each([
    ["is only lost while its class stays", (it) => it, "changes-data"],
    ["fails without its class", (it) => edit(it, "enum Phase", "enum Stage"), "fails"],
    ["fails without a constant", (it) => edit(it, ", SHUT", ""), "fails"],
  ])("%s", async (_what, more, risk) => {
    expect((await ask(text, more(edit(text, KEEP, "")))).risk).toBe(risk);
  });
});

test("a list cannot become a union list", async () => {
  const text = job(
    COUNT,
    'context.getOperatorStateStore().getListState(new ListStateDescriptor<>("l", Long.class));',
  );
  const { findings } = await change(text, "getListState", "getUnionListState");
  expect(findings).toMatchObject([{ rule: "job/kind-changed", params: { to: "union-list" } }]);
});

describe("a class that no descriptor holds", () => {
  test.each([
    ["", "none"],
    ["long most = list.stream().reduce(0L, Math::max);", "none"],
    ["in.keyBy(c -> c.user).reduce((a, b) -> a);", "unknown"],
    ["in.keyBy(c -> c.user).intervalJoin(other).between(a, b).process(join);", "unknown"],
    ["AsyncDataStream.unorderedWait(in, lookUp, 1, SECONDS);", "unknown"],
  ])("beside `%s`: %s", async (more, risk) => {
    const text = job(`${COUNT} ${more}`);
    expect((await change(text, "String url", "int url")).risk).toBe(risk);
    expect((await change(text, "String url", "String url, referrer")).risk).toBe("none");
  });

  test("is no alarm if the graph shows that no operator holds it, and in doubt without a graph", async () => {
    const session = "public static class Session { public int hits; }";
    const edited = (main) => change(withClasses(job(main), session), "int hits", "long hits");
    expect(rulesOf(await edited(COUNT))).toEqual([]);
    expect(rulesOf(await edited(""))).toEqual(["job/unseen-state"]);
  });
});

test("forced Kryo puts a harmless change in doubt", async () => {
  const open = 'getState(new ValueStateDescriptor<>("last", Click.class));';
  const text = job(`env.getConfig().enableForceKryo(); ${COUNT}`, open);
  expect((await ask(text, text)).risk).toBe("none");
  expect((await change(text, "String url", "String url, referrer")).risk).toBe("unknown");
});

test("a type that is gone is not taken for one that was there before", async () => {
  const [order, session] = ["class Order { public int id; }", "class Session { public int n; }"];
  const asSession = { old: { type: "Session" } };
  const renamed = await ask(order + session, order + edit(session, "Session", "Visit"), asSession);
  expect(renamed.new.type).toBe("Visit");
  expect((await ask(order + session, order, asSession)).findings[0].params.isGone).toBe(true);
});

describe("state that a library keeps", () => {
  const retype = (text) => change(text, "String url", "int url");

  test("a helper that is handed the runtime context and a class holds that class", async () => {
    const text = job(COUNT, 'States.last(getRuntimeContext(), "last", Click.class);');
    expect((await ask(text, text)).states).toMatchObject([{ name: "last", type: "Click" }]);
    expect((await retype(text)).risk).toBe("fails");
    expect((await retype(job(COUNT, "Metrics.register(getRuntimeContext());"))).risk).toBe("none");
  });

  test.each([
    "in.keyBy(c -> c.user).process(new Deduplicate<Long, Click>())",
    "Deduplication.apply(in.keyBy(c -> c.user))",
  ])("%s may hold any class", async (operator) => {
    const text = job(`${operator}.uid("once");`);
    expect((await ask(text, text)).risk).toBe("none");
    expect(rulesOf(await retype(text))).toEqual(["job/unseen-state"]);
  });
});

describe("a parallelism that the deployment sets", () => {
  const RULE = "job/id-depends-on-parallelism";
  const bare = job(
    `var env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.socketTextStream("h", 1).map(l -> new Click()).keyBy(c -> c.user).flatMap(new Counter()).print();`,
  );
  const narrowed = (text) => change(text, ".print()", ".print().setParallelism(1)");

  // Flink 2.2 restores this edit at a default parallelism of 1, and refuses it at 3.
  test("decides where the ids agree at 1 alone", async () => {
    expect(await narrowed(bare)).toMatchObject({ risk: "unknown", findings: [{ rule: RULE }] });
    const atFour = edit(bare, "env.socket", "env.setParallelism(4); env.socket");
    expect(rulesOf(await narrowed(atFour))).toContain("job/id-changed");
  });

  test("decides where setUidHash names the id of a higher one", async () => {
    const old = edit(bare, ".print()", ".print().setParallelism(1)");
    const atFour = edit(old, "env.socket", "env.setParallelism(4); env.socket");
    const [{ operators }] = (await ask(atFour, atFour)).jobs;
    const { id } = operators.find(({ states }) => states.length > 0).old;
    const pinnedTo = (hash) => `new Counter()).uid("count").setUidHash("${hash}")`;

    const pinned = await change(old, "new Counter())", pinnedTo(id));
    expect(pinned).toMatchObject({ risk: "unknown", findings: [{ rule: RULE }] });
    expect((await change(atFour, "new Counter())", pinnedTo(id))).risk).toBe("none");
    expect((await change(old, "new Counter())", pinnedTo("0".repeat(32)))).risk).toBe("fails");
  });

  test("plays no part where the graph is unchanged, or the operator has a uid", async () => {
    expect(rulesOf(await ask(bare, bare))).not.toContain(RULE);
    const named = edit(bare, "new Counter())", 'new Counter()).uid("count")');
    expect(rulesOf(await narrowed(named))).not.toContain(RULE);
    const pinned = edit(named, '.uid("count")', `.uid("count").setUidHash("${"0".repeat(32)}")`);
    expect(rulesOf(await ask(pinned, pinned))).not.toContain(RULE);
  });
});
