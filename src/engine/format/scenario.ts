import * as v from "valibot";
import { errorAt, InputError, refuse, type Diagnostic } from "./diagnostic";
import { registryScenario } from "./registry-scenario";
import { stateScenario } from "./state-scenario";
import { statementScenario } from "./statement-scenario";

const SCENARIO_VERSION = 1;

const scenario = v.variant("kind", [stateScenario, registryScenario, statementScenario]);

/** One question, whole: a link, a saved file, an example, a test case and a CLI run each hold one. */
export type Scenario = v.InferOutput<typeof scenario>;

/** Checks what came from outside and fills in the defaults. Throws an `InputError`. */
export function readScenario(input: unknown): Scenario {
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    refuse(undefined, "scenario/not-an-object", {});
  }
  if ("version" in input && typeof input.version === "number" && input.version > SCENARIO_VERSION) {
    refuse(undefined, "scenario/newer-version", { version: input.version });
  }
  const result = v.safeParse(scenario, input);
  if (result.success) return result.output;
  const [first, ...others] = result.issues;
  throw new InputError(describeIssue(first), ...others.slice(0, 9).map(describeIssue));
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

function describeIssue(issue: v.BaseIssue<unknown>): Diagnostic {
  const key = v.getDotPath(issue) ?? "";
  if (issue.input === undefined) return errorAt(undefined, "scenario/missing-key", { key });
  const received = issue.received.slice(0, 60);
  return errorAt(undefined, "scenario/bad-value", {
    key,
    expected: issue.expected ?? "",
    received,
  });
}
