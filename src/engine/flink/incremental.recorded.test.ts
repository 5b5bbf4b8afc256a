import fc from "fast-check";
import { expect, test } from "vitest";
import { stringifyJson } from "../util/json";
import { loadCases } from "../testing/cases";
import { engine, incrementalEngine } from "../testing/engine";

const scenarios = [
  "state-pojo",
  "state-lombok-typeinfo",
  "state-avro",
  "state-combinations",
  "state-jobs-more",
]
  .flatMap((file) => loadCases(`${file}.jsonl`))
  .map(({ scenario }) => scenario);

async function expectSameReport(scenario, fixes = false) {
  const fresh = await engine.evaluate(scenario, { fixes });
  const incremental = await incrementalEngine.evaluate(scenario, { fixes });
  expect(stringifyJson(incremental)).toBe(stringifyJson(fresh));
}

test("a report does not depend on the scenarios before it, nor on being asked for twice", async () => {
  for (const scenario of scenarios.filter((_, index) => index % 4 === 0)) {
    await expectSameReport(scenario);
    await expectSameReport(scenario);
  }
});

const keystroke = fc.record({
  at: fc.nat(),
  deleted: fc.nat(2),
  typed: fc.constantFrom("", "x", "x", " ", "\n", ";", "}", "/*", '"', "邮😀", "\n  int more;"),
  isUndone: fc.boolean(),
});

test("typing, with its errors and its undoing, gives the reports of a fresh start", async () => {
  const session = fc.asyncProperty(
    fc.constantFrom(...scenarios),
    fc.array(keystroke, { minLength: 4, maxLength: 8 }),
    async (start, keystrokes) => {
      let scenario = start;
      await expectSameReport(scenario, true);
      for (const { at, deleted, typed, isUndone } of keystrokes) {
        const edited = structuredClone(scenario);
        const file = edited.new.files[at % edited.new.files.length] ?? { text: "" };
        const offset = at % (file.text.length + 1);
        file.text = file.text.slice(0, offset) + typed + file.text.slice(offset + deleted);
        await expectSameReport(edited);
        if (!isUndone) scenario = edited;
      }
    },
  );
  await fc.assert(session, { seed: 7, numRuns: 120 });
});
