import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { en } from "../../i18n/en";
import { findingText, messageText } from "../../i18n/dictionary";
import { BACKENDS, ROLES } from "../format/choices";
import { javaParser } from "../java/parser";
import { JavaReader } from "../java/reader";
import { stateExample } from "../rules/example";
import { loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";
import { decode } from "./savepoint/bytes/decode";
import { subclassSnapshot } from "./source/predict";
import { generatedRecords } from "./source/records";
import { stateOfType } from "./source/root-type";
import { readSide } from "./source/side";
import { ask } from "./testing/ask";
import { viewOf } from "./source/values/view";

const SEED = { seed: 20, numRuns: 40 };

const plain = fc.constantFrom(
  ..."String Long Integer Double Float Character Boolean Short Byte".split(" "),
  ..."BigDecimal BigInteger Date Instant Kind Line int[] byte[] String[]".split(" "),
);

/** A type that Flink 2 serializes without Kryo. */
const { type } = fc.letrec<{ type: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    plain,
    plain.map((each) => `List<${each}>`),
    plain.map((each) => `Set<${each}>`),
    plain.map((each) => `Map<String, ${each}>`),
    tie("type").map((each) => `${each}[]`),
    tie("type").map((each) => `Box<${each}>`),
    fc.tuple(tie("type"), tie("type")).map(([a, b]) => `Tuple2<${a}, ${b}>`),
  ),
}));

const fields = fc
  .uniqueArray(fc.tuple(fc.stringMatching(/^[a-zA-Z_]\d[a-z]{0,3}$/), type), {
    minLength: 1,
    maxLength: 6,
    selector: ([name]) => name,
  })
  .map((pairs) => pairs.map(([name, each]) => `public ${each} ${name};`));

const classOf = (members) => `public class Root {
  ${members.join("\n")}
  public enum Kind { A, B }
  public static class Line { public long id; public String note; }
  public static class Box<T> { public T item; }
}`;
const AS_ROOT = { both: { type: "Root" } };

test("a type against itself is unchanged", async () => {
  const roles = fc.constantFrom(...ROLES.filter((role) => role !== "key"));
  const property = fc.asyncProperty(
    fields,
    roles,
    fc.constantFrom(...BACKENDS),
    async (members, role, backend) => {
      const report = await ask(classOf(members), classOf(members), { ...AS_ROOT, role, backend });
      expect(report).toMatchObject({ verdict: "as-is", risk: "none" });
      expect(new Set(report.records.map(({ status }) => status))).toEqual(new Set(["same"]));
    },
  );
  await fc.assert(property, SEED);
});

test("the order in which a class declares its fields does not matter", async () => {
  const shuffled = fields.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  const property = fc.asyncProperty(shuffled, async ([before, after]) => {
    const { verdict, records } = await ask(classOf(before), classOf(after), AS_ROOT);
    expect(verdict).toBe("as-is");
    expect(records[0].bytesAfter).toBe(records[0].bytesBefore);
  });
  await fc.assert(property, SEED);
});

test("encoding and then decoding gives the value back", async () => {
  // The engine has started the parser by now, so it needs no loader.
  await ask(classOf(["public int a;"]), classOf(["public int a;"]));
  const java = new JavaReader(await javaParser(() => Promise.reject(new Error("not started"))));
  const property = fc.property(fields, (members) => {
    const source = { input: "old", fileIndex: 0, name: "Root.java", text: classOf(members) };
    const state = stateOfType(
      "Root",
      readSide("old", { flink: "2.2", files: [] }, [source], java),
      java,
    );
    const { root, code } = state;
    const view = (value) => viewOf(value, root.serializer.type, "", code.program);
    const records = generatedRecords([], state).filter(({ bytes }) => bytes);
    fc.pre(records.length > 0);
    for (const { value, bytes } of records) {
      const decoded = decode(state.snapshot, bytes.data, (name) => subclassSnapshot(name, code));
      expect(view(decoded.value)).toEqual(view(value));
      expect(decoded.leavesBytes).toBe(false);
    }
  });
  fc.assert(property, SEED);
  java.close();
});

const PIECES =
  `{ } ( ) < > [ ] ; , . = " ' @ ? 0 09 -1 null this new class enum record extends static
  transient Root T int void List<T> __proto__ “ /* \\`.split(/\s+/);

/** The text cut off, or with a few of its words dropped, replaced or swapped. */
function damaged(text) {
  const words = text.split(/(\w+|\S)/).filter(Boolean);
  const at = fc.nat(words.length - 1);
  const other = fc.oneof(
    fc.constant(""),
    fc.constantFrom(...PIECES),
    at.map((index) => words[index]),
  );
  const edits = fc.array(fc.tuple(at, other), { minLength: 1, maxLength: 2 });
  return fc.oneof(
    { weight: 1, arbitrary: fc.nat(text.length).map((end) => text.slice(0, end)) },
    {
      weight: 6,
      arbitrary: edits.map((all) => Object.assign([...words], Object.fromEntries(all)).join("")),
    },
  );
}

async function expectReport(scenario) {
  const { diagnostics, findings = [] } = await evaluate(scenario);
  expect(diagnostics.filter(({ id }) => id === "engine/internal-error")).toEqual([]);
  const words = [
    ...diagnostics.map((each) => messageText(en, each)),
    ...findings.map((each) => findingText(en, each).message),
  ];
  expect(words.join()).not.toContain("undefined");
}

test.each(
  `Basket.java DeviceVisit.kt MeterReading.java ParcelTrackingJob.java RouteProgress.scala
   SeatHold.java Shipment.java ShopDailyStats.java`.split(/\s+/),
)("%s gets a report however it is damaged", async (name) => {
  const text = readFileSync(
    new URL(`../../../e2e/fixtures/pasted/${name}`, import.meta.url),
    "utf8",
  );
  const property = fc.asyncProperty(damaged(text), fc.boolean(), (broken, isOld) =>
    expectReport(isOld ? stateExample(broken, text) : stateExample(text, broken)),
  );
  await fc.assert(property, SEED);
});

test("a recorded case gets a report with its new code or its records damaged", async () => {
  const scenarios = loadCases("state-combinations.jsonl").map(({ scenario }) => scenario);
  const broken = fc.constantFrom(...scenarios).chain((scenario) => {
    const [file, ...others] = scenario.new.files;
    const withText = (text) => ({ ...scenario.new, files: [{ ...file, text }, ...others] });
    return fc.oneof(
      damaged(scenario.records).map((records) => ({ ...scenario, records })),
      damaged(file.text).map((text) => ({ ...scenario, new: withText(text) })),
    );
  });
  await fc.assert(fc.asyncProperty(broken, expectReport), { ...SEED, numRuns: 300 });
});
