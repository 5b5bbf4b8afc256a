import type { UserCode } from "../user-code";
import type { Job, JobState, JobsOfSides } from "./job";
import { readFunctions, readJobs } from "./read-jobs";

/** Nothing if the old side wires no operator and declares no state. */
export function readBothSides(oldCode: UserCode, newCode: UserCode): JobsOfSides | undefined {
  const old = readJobs(oldCode);
  const oldFunctions = old.length === 0 ? readFunctions(oldCode) : undefined;
  if (old.length === 0 && !oldFunctions) return undefined;
  const now = oldFunctions ? [] : readJobs(newCode);

  // Without a graph on each side, or where one hides its functions, those are compared on their own.
  const hasGraphs = now.length > 0;
  if (hasGraphs && !old.some(hidesFunctions)) return { old, new: now, oldCode, newCode };
  const loose = (functions: Job | undefined, wired: Job[]): Job[] =>
    functions ? unwired(functions, hasGraphs ? wired : []) : [];
  return {
    old: [...old, ...loose(oldFunctions ?? readFunctions(oldCode), old)],
    new: [...now, ...loose(readFunctions(newCode), now)],
    oldCode,
    newCode,
  };
}

/** It runs a function whose class the code does not name, or lets a library wire some. */
function hidesFunctions({ operators, untraced }: Job): boolean {
  const ofLibraries = untraced.flatMap((each) => (each.kind === "library" ? each.operators : []));
  return (
    operators.some(({ kind, connector }) => kind === "operator" && connector) ||
    ofLibraries.some(({ keepsState, sinkPart }) => keepsState === "maybe" && !sinkPart)
  );
}

/** The functions, with only those of their states that no job is seen to hold. */
function unwired(functions: Job, jobs: Job[]): Job[] {
  const placeOf = ({ range }: JobState): string => JSON.stringify(range);
  const held = new Set(
    jobs.flatMap(({ operators }) => operators).flatMap(({ states }) => states.map(placeOf)),
  );
  const operators = functions.operators
    .map((operator) => ({
      ...operator,
      states: operator.states.filter((state) => !held.has(placeOf(state))),
    }))
    .filter(({ states }) => states.length > 0);
  return operators.length > 0 ? [{ ...functions, operators }] : [];
}
