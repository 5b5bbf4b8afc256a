/** The patch version that stands for each Flink release that a case may name. */
const FLINK = ["1.17.2", "1.18.1", "1.19.3", "1.20.1", "2.0.0", "2.1.0", "2.2.0", "2.3.0"];

/** A registry case expects only what all of these agree on. */
export const AVRO = ["1.11.4", "1.12.1"];

/** The release whose planner answers statement cases. */
export const PLANNER = "2.2";

/** Flink's patch version by release. Those given (such as 1.20.3) replace the usual ones. */
export function flinkWith(versions) {
  const entries = [...FLINK, ...versions].map((version) => {
    const release = /^(\d+\.\d+)\.\d+$/.exec(version)?.[1];
    if (!release) throw new Error(`--flink takes a full version such as 1.20.3, not ${version}`);
    return [release, version];
  });
  return Object.fromEntries(entries);
}
