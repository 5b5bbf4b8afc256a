import { readFileSync } from "node:fs";
import type { JsonNode } from "../json/node";
import { excerptOf } from "../json/node";
import { parseJson } from "../json/reader";
import { stringifyJson } from "../util/json";
import type { Report } from "../format/reports";
import { evaluate } from "./engine";

/** A scenario with what the real system made of it. See docs/conformance.md. */
export interface RecordedCase {
  id: string;
  scenario: unknown;
  expect: unknown;
  observed?: unknown;
  /** The case's own text, in which large numbers are still exact. */
  line: string;
}

const EXACT_KEYS = new Set(["after", "serializers", "problems"]);

const loaded = new Map<string, RecordedCase[]>();
const reports = new Map<RecordedCase, Promise<Report>>();

/** Every test gets the same objects, so none may change them. */
export function loadCases(fileName: string): RecordedCase[] {
  const cases = loaded.get(fileName) ?? readCases(fileName);
  loaded.set(fileName, cases);
  return cases;
}

function readCases(fileName: string): RecordedCase[] {
  const file = new URL(`../../../e2e/cases/${fileName}`, import.meta.url);
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => ({ ...(JSON.parse(line) as RecordedCase), line }));
}

/** The engine's report on a case, without fixes. It is made once for all the tests that read it. */
export function reportOf(recorded: RecordedCase): Promise<Report> {
  const report = reports.get(recorded) ?? evaluate(recorded.scenario);
  reports.set(recorded, report);
  return report;
}

/** Where the report departs from what was recorded, a sentence each. */
export function departures(recorded: RecordedCase, report: Report): string[] {
  const whole = parse(recorded.line);
  const expected = whole.kind === "object" ? whole.members.get("expect") : undefined;
  if (!expected) return ["the case expects nothing"];
  return compare(expected, parse(stringifyJson(report)), "", false);
}

function parse(text: string): JsonNode {
  return parseJson({ input: "records", fileIndex: 0, name: "", text });
}

function compare(
  expected: JsonNode | undefined,
  actual: JsonNode | undefined,
  path: string,
  exact: boolean,
): string[] {
  const choices = !exact && expected?.kind === "object" ? expected.members.get("oneOf") : undefined;
  if (choices?.kind === "array" && actual && choices.items.some((it) => sameScalar(it, actual))) {
    return [];
  }
  if (expected?.kind === "object" && actual?.kind === "object") {
    const keys = new Set([...expected.members.keys(), ...(exact ? actual.members.keys() : [])]);
    return [...keys].flatMap((key) => {
      if (!exact && key === "error" && actual.members.has(key)) return [];
      const isExact = exact || EXACT_KEYS.has(key);
      return compare(expected.members.get(key), actual.members.get(key), `${path}.${key}`, isExact);
    });
  }
  if (expected?.kind === "array" && actual?.kind === "array") {
    const length = Math.max(expected.items.length, actual.items.length);
    return Array.from({ length }, (_, index) =>
      compare(expected.items[index], actual.items[index], `${path}[${index}]`, exact),
    ).flat();
  }
  if (expected && actual && sameScalar(expected, actual)) return [];
  return [`${path}: expected ${show(expected)}, got ${show(actual)}`];
}

function sameScalar(expected: JsonNode, actual: JsonNode): boolean {
  if (expected.kind === "number" && actual.kind === "number") {
    const isInteger = /^-?\d+$/.test(expected.text);
    return isInteger
      ? expected.text === actual.text.replace(/\.0+$/, "")
      : Number(expected.text) === Number(actual.text);
  }
  if ("value" in expected && "value" in actual) return expected.value === actual.value;
  return expected.kind === "null" && actual.kind === "null";
}

function show(node: JsonNode | undefined): string {
  if (!node) return "nothing";
  return node.kind === "string" ? JSON.stringify(node.value) : excerptOf(node);
}
