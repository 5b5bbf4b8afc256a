import { allRows, stringifyJson } from "../../engine";
import type { FieldSide } from "../../engine/format/field-map";
import type { Json } from "../../engine/util/json";
import type { RuleId } from "../../engine/rules/catalogue";
import type { Attempt, Check } from "../lesson";

// Goals about what is stored, and about what becomes of the sample records.

function newFields({ fields }: Attempt["report"]): FieldSide[] {
  return allRows(fields).flatMap((row) => row.new ?? []);
}

export function stores(path: string, type: RegExp): Check {
  return ({ report }) =>
    newFields(report).some((field) => field.path === path && type.test(field.type));
}

/** For a task that leaves the field's name to the learner. */
export function storesAny(type: RegExp): Check {
  return ({ report }) => newFields(report).some((field) => type.test(field.type));
}

export function lacks(path: string): Check {
  return ({ report }) => newFields(report).every((field) => field.path !== path);
}

/** A record's member as JSON text, in which `7` as an `int` and `7.0` as a `double` are the same. */
function member(record: Json | undefined, name: string): string | undefined {
  const value = new Map<string, Json>(Object.entries(record ?? {})).get(name);
  return value === undefined ? undefined : stringifyJson(value).replace(/\.0$/, "");
}

function inEveryRecord(field: string, expected: (before?: Json) => string | undefined): Check {
  return ({ report: { records } }) =>
    records.length > 0 &&
    records.every(({ before, after }) => member(after, field) === expected(before));
}

/** Whether every record holds this value after the change. */
export function restoresAs(field: string, value: string): Check {
  return inEveryRecord(field, () => JSON.stringify(value));
}

/** Whether every record's value of the old field ends up in the new one. */
export function carries(from: string, to = from): Check {
  return inEveryRecord(to, (before) => member(before, from));
}

/** The goal, for consumers of the first version that read the records of the last. */
export function forOldConsumers(goal: Check): Check {
  return async ({ scenario, evaluate }) => {
    if (scenario.kind !== "registry") return false;
    const reversed = { ...scenario, pair: { reader: 0, writer: scenario.versions.length - 1 } };
    const report = await evaluate(reversed);
    return report.verdict !== "invalid" && goal({ scenario: reversed, report, evaluate });
  };
}

/** Whether the rule is found, with all of `mentions` among its parameters. */
export function finds(rule: RuleId, ...mentions: string[]): Check {
  return ({ report }) =>
    report.findings.some((finding) => {
      const values = Object.values(finding.params).flat();
      return finding.rule === rule && mentions.every((mention) => values.includes(mention));
    });
}
