import { expect, test } from "vitest";
import { edit } from "../flink/testing/ask";
import { stateExample } from "../rules/example";
import { engine } from "../testing/engine";

const JOB = `public class Job {
  public static void main(String[] args) {
    var env = StreamExecutionEnvironment.getExecutionEnvironment();
    DataStream<Click> clicks = env.socketTextStream("host", 1).map(Click::parse);
    clicks.keyBy(c -> c.user).process(new Track()).uid("track");
    clicks.keyBy(c -> c.user).process(new Count());
    clicks.keyBy(c -> c.user).countWindow(9).reduce((a, b) -> a).uid("last");
  }
  public static class Click { public String user; public int size; }
  public static class Visit { public int hits; }
  public static class Total { public int sum; }
  static class Track extends KeyedProcessFunction<String, Click, Long> {
    void open() { getState(new ValueStateDescriptor<>("visit", Visit.class)); }
  }
  static class Count extends KeyedProcessFunction<String, Click, Long> {
    void open() { getState(new ValueStateDescriptor<>("total", Total.class)); }
  }
}`;

const migrationTo = (next, more = {}) => engine.migration({ ...stateExample(JOB, next), ...more });
const fileOf = ({ files }, name) => files.find((file) => file.name.endsWith(name)).text;

test("it previews the state in view, or says that it copies that one", async () => {
  const next = edit(edit(JOB, "int hits", "long hits"), "int sum", "long sum");
  expect((await migrationTo(next, { state: "total" })).records[0].after).toHaveProperty("sum");
  expect((await migrationTo(next, { state: "visit" })).records[0].after).toHaveProperty("hits");
  expect(await migrationTo(next, { state: "window-contents" })).toMatchObject({
    records: [],
    notPreviewed: { id: "migration/state-copied" },
  });
});

test("an operator without a uid is read by the id that Flink generates", async () => {
  const next = edit(JOB, "int sum", "long sum");
  const { jobs } = await engine.evaluate(stateExample(JOB, next));
  const { id } = jobs[0].operators.find(({ label }) => label === "Count").old;
  expect(fileOf(await migrationTo(next), "OldJob.java")).toContain(`forUidHash("${id}")`);
});

test("a renamed state is paired on a guess, which the user can confirm or refuse", async () => {
  const next = edit(JOB, '"visit", Visit', '"stay", Total');
  const guessed = await migrationTo(next);
  expect(guessed.states).toMatchObject([{ id: "track/stay", source: "visit", isGuess: true }]);
  expect(fileOf(guessed, "NewJob.java")).toMatch(/"visit",\s+KeyedState.value\("stay"/);

  const choose = (source) => migrationTo(next, { migration: { states: { "track/stay": source } } });
  expect((await choose("visit")).states).toMatchObject([{ source: "visit", isGuess: undefined }]);
  const refused = await choose("@default");
  expect(refused.states).toMatchObject([{ source: "@default" }]);
  expect(fileOf(refused, "NewJob.java")).not.toContain("stay");
  expect((await choose("nothing")).notes).toContainEqual({
    id: "migration/unused-pairings",
    params: { names: ["track/stay"] },
  });
});

test("it names what it does not mend, and is not generated if that is all", async () => {
  const windowFails = edit(JOB, "int size", "long size");
  const { stillFailing } = await migrationTo(
    edit(edit(windowFails, "int hits", "long hits"), '"track"', '"track-2"'),
  );
  expect(stillFailing).toMatchObject([
    { name: "last/window-contents", finding: { rule: "pojo/field-retyped" } },
  ]);
  expect((await migrationTo(windowFails)).diagnostics).toMatchObject([
    { id: "migration/cannot-help", params: { names: ["last/window-contents"] } },
  ]);
});
