import type { Sides } from "../flink/open";
import { warningAt, type Diagnostic } from "../format/diagnostic";
import type { BuildFact } from "../format/repository-report";
import { rangeIn } from "../format/source";
import type { FlinkRelease, StateSide } from "../format/state-scenario";
import type { Build, Stated } from "./build/build";
import { flinkAvroOf, flinkVersionOf, isLibrary, releaseOf } from "./build/facts";
import type { Repository } from "./repository";
import { writingRelease } from "./writing-release";
import { onSides, type Unit } from "./units";

/** What a module's job runs with: as the scenario says, or else as the module's build does. */
export interface Environment {
  flink: FlinkRelease;
  flinkAvro?: boolean;
  libraries: string[];
  facts: BuildFact[];
  warnings: Diagnostic[];
}

export function environmentsOf(
  unit: Unit,
  { scenario, codebases }: Repository,
): Sides<Environment> {
  const builds = onSides((side) => {
    const module = unit.subjects[side][0]?.module;
    return module?.build ? [module.build, ...module.upstream] : [];
  });
  const versions = onSides((side) => builds[side].map(flinkVersionOf).find(Boolean));

  const environments = onSides((side) => {
    const settings = scenario[side];
    const own = builds[side];
    // A build that only one side has is no change of release.
    const version = versions[side] ?? versions[side === "old" ? "new" : "old"];
    const release = releaseFrom(settings, version, own[0]);
    const avro = flinkAvroOf(own.flatMap(({ dependencies }) => dependencies));
    const encoding = own[0]?.encoding;
    const libraries = own
      .flatMap(({ dependencies, managed }) => [...dependencies, ...managed])
      .filter((each) => isLibrary(each) && !codebases[side].modules.has(each.artifact))
      .map((each) => `${each.group}:${each.artifact}:${each.version?.value ?? ""}`);

    const facts = [...release.facts];
    if (avro && settings.flinkAvro === undefined) {
      facts.push({ what: "flink-avro", value: avro.artifact, range: avro.range });
    }
    if (encoding) facts.push({ what: "encoding", ...encoding });
    // flink-avro may also lie in Flink's own `lib`, so a build without it settles nothing.
    const flinkAvro = settings.flinkAvro ?? (avro && true);
    return { ...release, flinkAvro, libraries, facts };
  });
  if (scenario.old.savepoint)
    environments.old.flink = writingRelease(scenario.old, environments.new.flink);
  return environments;
}

function releaseFrom(
  { flink, followsBuild }: StateSide,
  version: Stated | undefined,
  build: Build | undefined,
): Pick<Environment, "flink" | "facts" | "warnings"> {
  if (!followsBuild) return { flink, facts: [], warnings: [] };
  if (!version) {
    const file = build?.sources.at(-1);
    const warnings = file
      ? [warningAt(rangeIn(file, 0, 1), "build/no-release", { assumed: flink })]
      : [];
    return { flink, facts: [], warnings };
  }
  const assumed = releaseOf(version.value);
  const isKnown = /^\d+\.\d+/.exec(version.value)?.[0] === assumed;
  const params = { version: version.value, assumed };
  const warnings = isKnown ? [] : [warningAt(version.range, "build/unknown-release", params)];
  return { flink: assumed, facts: [{ what: "flink", ...version }], warnings };
}
