import { isDeepStrictEqual } from "node:util";

const LISTS = new Set(["pairs", "records"]);

/**
 * One result from the runs of a registry case on several Avro versions. `expect` keeps what they
 * agree on; `observed` has, by version, the rest and what was thrown.
 */
export function agreement(runs) {
  const failed = runs.find((run) => run.failure);
  if (failed) return { failure: failed.failure };

  const expect = runs.map((run) => run.expect).reduce(common);
  const agreed = runs.every((run) => isDeepStrictEqual(run.expect, expect));
  const observed = {};
  for (const run of agreed ? runs.slice(0, 1) : runs) {
    const disputed = Object.entries(run.expect).filter(
      ([key, value]) => !isDeepStrictEqual(value, expect[key]),
    );
    const seen = { ...Object.fromEntries(disputed), ...run.observed };
    if (Object.keys(seen).length > 0) observed[`avro ${run.version}`] = seen;
  }
  return { expect, observed };
}

/** The keys that two reports share. A pair or record on which they differ keeps its place. */
function common(a, b) {
  const shared = {};
  for (const [key, value] of Object.entries(a)) {
    if (isDeepStrictEqual(value, b[key])) shared[key] = value;
    else if (LISTS.has(key) && key in b)
      shared[key] = value.map((item, i) => common(item, b[key][i]));
  }
  return shared;
}
