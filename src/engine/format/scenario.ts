import * as v from "valibot";
import { errorAt, InputError, refuse, type Diagnostic } from "./diagnostic";
import { registryScenario } from "./registry-scenario";
import { stateScenario } from "./state-scenario";
import { statementScenario } from "./statement-scenario";

const SCENARIO_VERSION = 1;

export const scenarioSchema = v.variant("kind", [
  stateScenario,
  registryScenario,
  statementScenario,
]);

/** One question, whole: a link, a saved file, an example, a test case and a CLI run each hold one. */
export type Scenario = v.InferOutput<typeof scenarioSchema>;

/** Checks what came from outside and fills in the defaults. Throws an `InputError`. */
export function readScenario(input: unknown): Scenario {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    refuse(undefined, "scenario/not-an-object", {});
  }
  if ("version" in input && typeof input.version === "number" && input.version > SCENARIO_VERSION) {
    refuse(undefined, "scenario/newer-version", { version: input.version });
  }
  return parseKey(scenarioSchema, input, "");
}

/** Checks the part of a scenario that stands under `key`. Throws an `InputError`. */
export function parseKey<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  key: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  const [first, ...others] = result.issues;
  throw new InputError(
    describeIssue(first, key),
    ...others.slice(0, 9).map((issue) => describeIssue(issue, key)),
  );
}

/** Reads a scenario from the text of a `.json` file. Throws an `InputError`. */
export function parseScenario(text: string): Scenario {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch {
    refuse(undefined, "scenario/not-json", {});
  }
  return readScenario(json);
}

function describeIssue(issue: v.BaseIssue<unknown>, parent: string): Diagnostic {
  const key = [parent, v.getDotPath(issue)].filter(Boolean).join(".");
  if (issue.input === undefined) return errorAt(undefined, "scenario/missing-key", { key });
  const received = issue.received.slice(0, 60);
  return errorAt(undefined, "scenario/bad-value", {
    key,
    expected: issue.expected ?? "",
    received,
  });
}
