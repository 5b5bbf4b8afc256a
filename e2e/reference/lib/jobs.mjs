// What is particular to a case that is a whole job. See "Job cases" in docs/recording.md.
import { basename } from "node:path";

const MAIN_METHOD = /\bstatic\s+void\s+main\s*\(/;
const PACKAGE = /^\s*package\s+([\w.]+)\s*;/m;

/** As in the product, choosing a type turns the check of the job off. */
export function isJob(scenario) {
  return !scenario.old?.type && entryPoints(scenario.old).length > 0;
}

/** What JobRecorder.java reads: the scenario, each side's main class, and how to take the savepoint. */
export function jobInput({ scenario, main, savepoint }) {
  const withMain = (side) => {
    const found = entryPoints(side);
    return { ...side, main: found.length === 1 ? found[0] : main };
  };
  return { ...scenario, old: withMain(scenario.old), new: withMain(scenario.new), savepoint };
}

function entryPoints(side) {
  return (side?.files ?? [])
    .filter(({ text }) => MAIN_METHOD.test(text))
    .map(({ name, text }) => [PACKAGE.exec(text)?.[1], basename(name, ".java")])
    .map((parts) => parts.filter(Boolean).join("."));
}

/**
 * What a report must say of the job. Where its source cannot show what the run did, the case says
 * why in `unknowable`, and `unknown` is a right answer too.
 */
export function jobExpectation(observed, { judged, unknowable }) {
  const risk = riskOf(observed, judged);
  if (unknowable) return { risk: { oneOf: [...(risk.oneOf ?? [risk]), "unknown"] } };
  return observed.restores ? { risk } : { verdict: "incompatible", risk };
}

/** A restore cannot show that state which was found again now means something else. `judged` says so. */
function riskOf({ restores, lostStates }, judged) {
  if (!restores) return "fails";
  if (judged) return judged.risk;
  return lostStates.length > 0 ? "changes-data" : "none";
}
