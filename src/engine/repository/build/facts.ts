import { FLINK_RELEASES, NEWEST_FLINK } from "../../format/choices";
import type { FlinkRelease } from "../../format/state-scenario";
import type { Build, Dependency, Stated } from "./build";

const FLINK_GROUP = "org.apache.flink";
/** Connectors and shaded libraries share the group, but have versions of their own. */
const FLINK_ITSELF =
  /^flink-(streaming-|core|java|scala|clients|runtime|table|cep|statebackend|bom|avro$)/;
const VERSION_VARIABLE = /^(?:\w+[._-])?(?:flink[._-]?version|version[._-]?flink)$|^flink$/i;
/** flink-avro, and the formats that depend on it. */
const BRINGS_FLINK_AVRO = /^flink-(sql-)?avro(-|$)|^schema-registry-flink-serde$/;

/** Flink's version, by the module's own dependency on it, or else by the nearest sign of one. */
export function flinkVersionOf({ dependencies, managed, variables }: Build): Stated | undefined {
  const ofFlink = (list: Dependency[]): Stated[] =>
    list
      .filter(({ group, artifact }) => group === FLINK_GROUP && FLINK_ITSELF.test(artifact))
      .flatMap(({ version }) => version ?? [])
      .toReversed();
  const named = [...variables].flatMap(([name, stated]) =>
    VERSION_VARIABLE.test(name) ? stated : [],
  );
  const candidates = [...ofFlink(dependencies), ...ofFlink(managed), ...named];
  return candidates.find(({ value }) => /^\d+\.\d/.test(value));
}

/** The release of a version such as `1.18.0-csa1.12`, or else the nearest that is known. */
export function releaseOf(version: string): FlinkRelease {
  const order = (text: string): number => {
    const [major = 0, minor = 0] = text.split(".").map((part) => parseInt(part));
    return 1000 * major + minor;
  };
  return FLINK_RELEASES.find((release) => order(release) >= order(version)) ?? NEWEST_FLINK;
}

export function flinkAvroOf(dependencies: Dependency[]): Dependency | undefined {
  return dependencies.find(({ artifact }) => BRINGS_FLINK_AVRO.test(artifact));
}

/** Flink's own version is the release, which has its own rules. */
export function isLibrary({ group, artifact }: Dependency): boolean {
  return group !== FLINK_GROUP || !FLINK_ITSELF.test(artifact);
}
