import { describe, expect, test } from "vitest";
import { stateExample } from "../../../rules/example";
import { evaluate } from "../../../testing/engine";
import { ask, edit, rulesOf } from "../../testing/ask";

const VISIT = 'new ValueStateDescriptor<>("visit", Visit.class)';
const KEEP = `getRuntimeContext().getState(${VISIT});`;

function job(open, members = "", main = 'in.process(new Tracker()).uid("tracker");') {
  return `public class Job {
    public static void main(String[] args) { ${main} }
    public static class Visit { public int hits; }
    public static class Shop { public String code; public int hashCode() { return 1; } }
    public static class Tracker extends KeyedProcessFunction<String, Click, Long> {
      ${members}
      public void open(OpenContext context) { ${open} }
    }
  }`;
}

const statesOf = async (text) => (await ask(text, text)).states;
const change = (text, from, to, options) => ask(text, edit(text, from, to), options);

describe("descriptors", () => {
  test.each([
    ['ValueStateDescriptor<>("s", Visit.class, new Visit())', "value", "Visit"],
    ['ValueStateDescriptor<Long>("s", BasicTypeInfo.LONG_TYPE_INFO)', "value", "Long"],
    ['ValueStateDescriptor<>("s", Types.LIST(Types.POJO(Visit.class)))', "value", "List<Visit>"],
    ['ValueStateDescriptor<>("s", long.class)', "value", "long"],
    ['ValueStateDescriptor<>("s", Types.INT.createSerializer(config))', "value", "Integer"],
    ["ListStateDescriptor<>(\"\" + 's', TypeInformation.of(Visit.class))", "list", "Visit"],
    ['MapStateDescriptor<>("s", String.class, Visit.class)', "map-value", "String → Visit"],
    ['ReducingStateDescriptor<>("s", Long::sum, Types.LONG)', "reducing", "Long"],
    ['AggregatingStateDescriptor<>("s", new Mean(), Visit.class)', "aggregating", "Visit"],
  ])("new %s", async (descriptor, role, type) => {
    const states = await statesOf(job(`var d = new ${descriptor};`));
    expect(states).toMatchObject([{ name: "s", uid: "tracker", role, type, risk: "none" }]);
  });

  test("the store tells operator state from keyed state", async () => {
    const text = job(
      `var store = context.getOperatorStateStore();
       store.getListState(new ListStateDescriptor<>("a", Visit.class));
       store.getUnionListState(new ListStateDescriptor<>("b", Visit.class));
       context.getKeyedStateStore().getListState(new ListStateDescriptor<>("c", Visit.class));
       context.getBroadcastState(RULES);`,
      'static final MapStateDescriptor<String, Visit> RULES = new MapStateDescriptor<>("d", String.class, Visit.class);',
    );
    const roles = Object.fromEntries((await statesOf(text)).map(({ name, role }) => [name, role]));
    expect(roles).toEqual({
      a: "operator-list",
      b: "operator-list",
      c: "list",
      d: "broadcast-value",
    });
  });

  test("one that a helper method returns keeps its store and its TTL", async () => {
    const text = job(
      "var d = visits(); d.enableTimeToLive(ttl); context.getOperatorStateStore().getListState(d);",
      'ListStateDescriptor<Visit> visits() { return new ListStateDescriptor<>("s", Visit.class); }',
    );
    expect(await statesOf(text)).toMatchObject([{ role: "operator-list", ttl: true }]);
  });

  test("a serializer of its own is unknown once it changes", async () => {
    const text = job('new ValueStateDescriptor<Visit>("s", new VisitSerializer());');
    expect((await ask(text, text)).risk).toBe("none");
    const report = await ask(text, edit(text, "VisitSerializer()", "VisitSerializer(2)"));
    expect(report).toMatchObject({ risk: "unknown", states: [{ type: "Visit" }] });
    expect(rulesOf(report)).toEqual(["type/custom-serializer"]);
  });

  test("a name is followed through a helper, and one that is computed is in doubt once its code changes", async () => {
    const text = job(
      'keep("visit");',
      "void keep(String name) { store.getState(new ValueStateDescriptor<>(name, Visit.class)); }",
    );
    expect(rulesOf(await change(text, '"visit"', '"stay"'))).toEqual(["job/state-renamed"]);
    const computed = edit(text, '"visit"', 'System.getenv("visit")');
    expect((await change(computed, "int hits;", "int hits, more;")).risk).toBe("none");
    expect(rulesOf(await change(computed, '"visit"', '"stay"'))).toEqual(["job/name-untraced"]);
  });
});

describe("TTL", () => {
  const plain = job(`var d = ${VISIT}; getRuntimeContext().getState(d);`);
  const expiring = edit(plain, "getRuntime", "d.enableTimeToLive(ttl); getRuntime");

  test("is read from the code of each side", async () => {
    const refused = await ask(plain, expiring, { both: { flink: "1.20" } });
    expect(rulesOf(refused)).toEqual(["ttl/cannot-switch"]);
    expect((await ask(expiring, plain)).verdict).toBe("migrated");
  });

  test("is followed through a helper method, and in doubt where a library may set it", async () => {
    const helper =
      "static <D extends StateDescriptor> D expire(D d) { d.enableTimeToLive(ttl); return d; }";
    const text = job(KEEP, helper);
    expect((await ask(text, text)).risk).toBe("none");
    expect(rulesOf(await change(text, VISIT, `expire(${VISIT})`))).toEqual(["ttl/switched"]);
    expect(rulesOf(await change(text, VISIT, `Ttl.expire(${VISIT})`))).toEqual(["ttl/untraced"]);
  });
});

describe("operators", () => {
  test.each([
    'in.process(new Tracker()).name("t").setParallelism(2).uid("u").print();',
    'var f = new Tracker(); var op = in.process(f); op.uid("u");',
    'final String id = "u"; in.map(x -> x).uid("m").process(new Tracker()).uid(id);',
  ])("%s", async (main) => {
    expect(await statesOf(job(KEEP, "", main))).toMatchObject([{ uid: "u" }]);
  });

  test("an anonymous function has its operator's uid", async () => {
    const main = `in.flatMap(new RichFlatMapFunction<>() { void open() { ${KEEP} } }).uid("u");`;
    expect(await statesOf(job("", "", main))).toMatchObject([{ name: "visit", uid: "u" }]);
  });

  test("a function in two operators has two states", async () => {
    const main = 'a.process(new Tracker()).uid("a"); b.process(new Tracker()).uid("b");';
    const states = await statesOf(job(KEEP, "", main));
    expect(states.map(({ id }) => id)).toEqual(["visit", "b/visit"]);
  });

  test("giving an operator its first uid loses its state", async () => {
    const report = await ask(job(KEEP, "", "in.process(new Tracker());"), job(KEEP));
    expect(rulesOf(report)).toEqual(["job/uid-changed"]);
  });

  test("a state that goes is lost, and an operator that goes stops the restore", async () => {
    expect(await ask(job(KEEP), job(""))).toMatchObject({ risk: "changes-data" });
    const report = await ask(job(KEEP), job("", "", 'in.map(x -> x).uid("other");'));
    expect(report).toMatchObject({ verdict: "incompatible", risk: "fails" });
    expect(rulesOf(report)).toEqual(["job/operator-removed"]);
  });

  test("renaming the function's class changes nothing", async () => {
    const report = await ask(job(KEEP), job(KEEP).replaceAll("Tracker", "Counter"));
    expect(report.findings).toEqual([]);
  });
});

describe("keys", () => {
  const grow = ["String code;", "String code, region;"];
  const map = job('new MapStateDescriptor<>("m", Shop.class, Visit.class);');

  test("a map's key migrates on the heap only", async () => {
    expect((await change(map, ...grow)).findings[0].rule).toBe("key/map-key-changed");
    expect((await change(map, ...grow, { backend: "heap" })).verdict).toBe("migrated");
    expect((await change(map, "int hits;", "int hits, more;")).verdict).toBe("migrated");
  });

  test("the key of a keyed function is held to the rules for keys", async () => {
    const text = edit(job(KEEP), "Function<String", "Function<Shop");
    expect((await ask(text, text)).findings).toEqual([]);
    expect((await change(text, ...grow)).findings[0].rule).toBe("key/changed");
    expect((await change(text, "Function<Shop", "Function<Long")).verdict).toBe("incompatible");
  });
});

test("each state has its verdict, the worst is the headline, and any can be shown", async () => {
  const text = job(`new ValueStateDescriptor<>("shop", Shop.class); ${KEEP}`);
  const scenario = stateExample(text, edit(text, "int hits", "long hits"));
  const report = await evaluate({ ...scenario, state: "shop", records: '{"code": "a"}' });
  expect(report).toMatchObject({ verdict: "incompatible", records: [{ after: { code: "a" } }] });
  expect(report.states).toMatchObject([
    { id: "shop", verdict: "as-is", shown: true },
    { id: "visit", verdict: "incompatible", shown: false },
  ]);
  expect(report.findings).toMatchObject([{ state: "visit", path: "hits" }]);
});
