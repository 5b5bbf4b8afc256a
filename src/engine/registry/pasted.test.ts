import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { en } from "../../i18n/en";
import { findingText, messageText } from "../../i18n/dictionary";
import { unwrapRegistryReply } from "../avro/paste/registry-reply";
import { parseAvro } from "../avro";
import { fixture, sources } from "../avro/testing/fixtures";
import { stringifyJson } from "../util/json";
import { positionAt } from "../format/source";
import { registryExample } from "../rules/example";
import { evaluate } from "../testing/engine";

const pasted = (name) => fixture(`pasted/${name}`);
const ticket = pasted("ticket-with-comments.avsc");
const reply = pasted("registry-response.json");
const loans = pasted("library-loans.avdl");
const envelope = pasted("cdc-envelope.avsc");
const invoice = pasted("references/Invoice.avsc");
const common = pasted("references/common-types.avsc");

const edited = (mode, text, from, to) =>
  evaluate(registryExample(mode, text, text.replace(from, to)));
const verdictUnder = ({ levels }, wanted) => levels.find(({ level }) => level === wanted).verdict;

test.each([ticket, reply, loans, envelope])(
  "sample %# against itself reports nothing",
  async (text) => {
    const report = await evaluate(registryExample("FULL", text, text));
    expect(report).toMatchObject({
      verdict: "accepted",
      risk: "none",
      findings: [],
      diagnostics: [],
    });
  },
);

describe("a schema with comments", () => {
  test("that gains a symbol fails FORWARD: the default belongs on the old enum", async () => {
    const report = await edited("FORWARD", ticket, '"HIGH"]', '"HIGH", "URGENT"]');
    expect([verdictUnder(report, "BACKWARD"), report.verdict]).toEqual(["accepted", "rejected"]);
    expect(findingText(en, report.findings[0]).advice).toMatch(/old version needs .* on the enum/);
  });

  test("that loses a nullable field fails FORWARD", async () => {
    const report = await edited("FORWARD", ticket, /.*"assignee".*/, "");
    expect(report.verdict).toBe("rejected");
    expect(report.findings).toMatchObject([
      { rule: "avro/nullable-without-default", path: "assignee" },
    ]);
  });

  test("is refused on the line of a trailing comma", async () => {
    const [{ id, range }] = (await edited("FULL", ticket, '" } }', '" } },')).diagnostics;
    expect([id, positionAt(ticket, range.start).line]).toEqual(["json/trailing-comma", 17]);
  });

  test("takes plain records, and refuses only the bad one", async () => {
    const records = pasted("plain-records.jsonl");
    const report = await evaluate({ ...registryExample("FULL", ticket, ticket), records });
    expect(report.records.map(({ status }) => status)).toEqual([
      ...Array(4).fill("same"),
      "invalid",
    ]);
    expect(stringifyJson(report.records[1].after.id)).toBe("9007199254740993");
    expect(report.records[2].after).toMatchObject({ priority: "NORMAL", reopened: { int: 0 } });
    const [{ params, range }] = report.diagnostics;
    expect([params.path, positionAt(records, range.start).line]).toEqual(["priority", 6]);
  });
});

describe("a registry's reply", () => {
  test("is unwrapped into the same schema, and nothing else is", async () => {
    const { text } = unwrapRegistryReply(reply);
    expect(text).toContain('\n  "name": "Refund",\n');
    expect((await evaluate(registryExample("FULL", reply, text))).reason.id).toBe(
      "registry/identical",
    );
    for (const other of [text, ticket, loans, '"int"', "{"]) {
      expect(unwrapRegistryReply(other)).toBeUndefined();
    }
  });

  test("with another scale is accepted, and reads 12.50 as 0.1250", async () => {
    const report = await edited("FULL", reply, 'scale\\":2', 'scale\\":4');
    expect(report).toMatchObject({ verdict: "accepted", risk: "changes-data" });
    expect(findingText(en, report.findings[0]).message).toContain("`12.50` is read as `0.1250`");
  });
});

describe("a schema that uses another file", () => {
  const withTypes = (text) => ({ text: invoice, references: [{ name: "common.avsc", text }] });

  test("asks for that file", async () => {
    const { diagnostics } = await evaluate(registryExample("FULL", invoice));
    expect(diagnostics.map((diagnostic) => messageText(en, diagnostic))).toEqual([
      "`com.example.common.Money` is not defined; add its file.",
    ]);
  });

  test("shows a removed symbol at each use", async () => {
    const versions = [withTypes(common), withTypes(common.replace('"JPY", ', ""))];
    const report = await evaluate({ ...registryExample("BACKWARD"), versions });
    expect(report.verdict).toBe("rejected");
    expect(report.findings.map(({ path }) => path)).toEqual([
      "total.currency",
      "discount.currency",
    ]);
    expect(report.findings[0].new).toMatchObject({ input: "references", fileIndex: 1 });
  });

  test("is found in either order of files", () => {
    for (const files of [sources(invoice, common), sources(common, invoice)]) {
      expect(parseAvro(files)).toMatchObject({ roots: { 0: { name: "Invoice" } }, warnings: [] });
    }
  });
});

test("an IDL protocol has Loan as its root, and a new Format passes FULL", async () => {
  const report = await edited("FULL", loans, "AUDIO,", "AUDIO, VIDEO,");
  expect(report.versions[0].type).toBe("com.example.library.Loan");
  expect(report.verdict).toBe("accepted");
});

describe("a CDC envelope", () => {
  test("names a new required field once", async () => {
    const owner = '{ "name": "owner", "type": "string" }, $&';
    const report = await edited("BACKWARD", envelope, '{ "name": "aisle"', owner);
    expect(report.pairs[1].problems).toEqual(["MISSING_UNION_BRANCH"]);
    expect(report.findings).toMatchObject([
      { rule: "avro/missing-default", path: "before.owner", params: { alsoAt: ["after.owner"] } },
    ]);
  });

  test("warns of a changed unit", async () => {
    const report = await edited("BACKWARD", envelope, "time.Timestamp", "time.MicroTimestamp");
    expect(report).toMatchObject({ verdict: "accepted", risk: "changes-data" });
    expect(findingText(en, report.findings[0]).message).toMatch(/`2023-.* is read as `1970-/);
  });
});

describe("cut-off or mutated input gets an answer", () => {
  const SCRAPS = [
    "",
    '"',
    "{",
    "}",
    "[",
    "]",
    ",",
    "\\",
    "/*",
    "?",
    "@",
    ";",
    "-",
    "1e999",
    "null",
  ];
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 3, 12, 1e6), fc.constantFrom(...SCRAPS));
  const damaged = (text) =>
    fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) =>
      edits.reduce((result, [place, length, scrap]) => {
        const at = place % (result.length + 1);
        return result.slice(0, at) + scrap + result.slice(at + length);
      }, text),
    );
  const withRecords = (records) => ({ ...registryExample("FULL", ticket), records });
  const withRule = (expr) => {
    const ruleSet = { migrationRules: [{ name: "r", mode: "UPDOWN", expr }] };
    return { ...registryExample("FULL"), versions: [{ text: ticket }, { text: ticket, ruleSet }] };
  };
  const asVersion = (text) => damaged(text).map((other) => registryExample("FULL", text, other));

  test.each([
    ["JSON", asVersion(envelope)],
    ["a reply", asVersion(reply)],
    ["an IDL protocol", asVersion(loans)],
    ["an IDL schema", asVersion(fixture("idl/every-form.avdl"))],
    ["records", damaged(pasted("plain-records.jsonl")).map(withRecords)],
    ["bytes", damaged("00 00 00 00 07 02 04 02 02 78 00 04 02\nAgQAAgI=").map(withRecords)],
    ["a rule", damaged('$merge([$, { "id": $count($match("a1", /\\d/)) }])').map(withRule)],
  ])("%s", async (_, scenarios) => {
    const property = fc.asyncProperty(scenarios, async (scenario) => {
      const { diagnostics } = await evaluate(scenario);
      expect(diagnostics.filter(({ id }) => id === "engine/internal-error")).toEqual([]);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
