import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { Ajv } from "ajv";
import { BUILD } from "../support/site";

function validatorOf(format: string) {
  const schema = readFileSync(`${BUILD}/schemas/${format}.schema.json`, "utf8");
  return new Ajv().compile(JSON.parse(schema));
}

test("the scenario's JSON Schema takes every recorded case, and refuses a mistake", () => {
  const isValid = validatorOf("scenario");
  const cases = readdirSync("e2e/cases")
    .flatMap((name) => readFileSync(`e2e/cases/${name}`, "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line));
  expect(cases.length).toBeGreaterThan(5000);
  expect(cases.filter(({ scenario }) => !isValid(scenario)).map(({ id }) => id)).toEqual([]);

  const { scenario } = cases.find((each) => each.scenario.kind === "state");
  expect(isValid({ ...scenario, backend: "disk" })).toBe(false);
  expect(isValid({ ...scenario, new: undefined })).toBe(false);
});

test("the settings' JSON Schema refuses an unknown key, and an allowance without a reason", () => {
  const isValid = validatorOf("settings");
  const allowance = { rule: "pojo/field-removed", path: "note" };

  expect(isValid({ flink: "1.20", allow: [{ ...allowance, reason: "Unused." }] })).toBe(true);
  expect(isValid({ flink: "1.20", allow: [allowance] })).toBe(false);
  expect(isValid({ flnk: "1.20" })).toBe(false);
});
