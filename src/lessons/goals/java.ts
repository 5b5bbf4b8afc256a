import { NEWEST_FLINK, sourcesOf, stringifyJson } from "../../engine";
import type { Attempt, Check, Outcome } from "../lesson";
import { javaClass } from "../scenarios";

// Goals about what the learner's Java does, which no stored field shows.

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;
const METHOD_WITHOUT_PARAMETERS = /(?<!\b(?:void|public))\s(\w+)\s*\(\s*\)\s*\{/g;

function newCode({ scenario }: Attempt): string {
  return sourcesOf(scenario, "new")
    .map(({ text }) => text.replace(COMMENTS, ""))
    .join("\n");
}

export function declares(pattern: RegExp): Check {
  return (attempt) => pattern.test(newCode(attempt));
}

/**
 * Runs Java statements that return a boolean, beside the learner's classes. The engine works out
 * what a new field starts with, so they become the initializer of one.
 */
export function returnsTrue(statements: string): Check {
  return async ({ scenario, evaluate }) => {
    if (scenario.kind !== "state") return false;
    const side = (...members: string[]): typeof scenario.new => ({
      files: [...scenario.new.files, { name: "Probe.java", text: javaClass("Probe", ...members) }],
      type: "Probe",
      flink: NEWEST_FLINK,
    });
    const id = "public int id;";
    const probe = `public boolean result = run(); static boolean run() { ${statements} }`;
    const report = await evaluate({
      ...scenario,
      role: "value",
      old: side(id),
      new: side(id, probe),
    });
    const after = report.verdict === "invalid" ? undefined : report.records[0]?.after;
    const result = new Map(Object.entries(after ?? {})).get("result");
    return typeof result === "boolean" ? result : "not-run";
  };
}

/** Whether some getter with a name like this passes the test, which is Java that calls it. */
export function hasGetter(name: RegExp, test: (getter: string) => string): Check {
  return async (attempt) => {
    const outcomes: Outcome[] = [];
    for (const [, getter = ""] of newCode(attempt).matchAll(METHOD_WITHOUT_PARAMETERS)) {
      if (name.test(getter)) outcomes.push(await returnsTrue(test(getter))(attempt));
    }
    return outcomes.includes(true) || (outcomes.includes("not-run") && "not-run");
  };
}

/**
 * Whether an initializer or the constructor reads this stored field, which it does before Flink has
 * filled the field in. If so, giving the field an initializer changes the restored records.
 */
export function readsTooEarly(field: string): Check {
  const declaration = new RegExp(`(\\b(?:int|double)\\s+${field})\\s*(?=[;,])`);
  return async ({ scenario, report, evaluate }) => {
    if (scenario.kind !== "state") return false;
    const files = scenario.new.files.map(({ name, text }) => ({
      name,
      text: text.replace(declaration, "$1 = 7"),
    }));
    const other = await evaluate({ ...scenario, new: { ...scenario.new, files } });
    const restored = ({ records }: typeof report): string =>
      stringifyJson(records.map(({ after }) => after ?? null));
    return other.verdict !== "invalid" && restored(other) !== restored(report);
  };
}
