import { isBuildFile, NEWEST_FLINK } from "../../engine";
import type { RegistryScenario } from "../../engine/format/registry-scenario";
import type { Scenario } from "../../engine/format/scenario";
import type { StateScenario, StateSide } from "../../engine/format/state-scenario";
import { SIDES } from "../../display/field-index";

export const SCENARIO_FILE = "scenario.json";

export interface Command {
  line: string;
  /** Whether flags cannot say it all, so that the command takes the saved scenario. */
  needsScenarioFile: boolean;
}

/** The command that asks the same question of files on a disk. */
export function commandFor(scenario: Scenario): Command {
  const args = argumentsOf(scenario);
  const records = args && scenario.records?.trim() ? ["--records", "records.jsonl"] : [];
  const words = ["schema-evolution", "check", ...(args ?? [SCENARIO_FILE]), ...records];
  return { line: words.map(shellWord).join(" "), needsScenarioFile: !args };
}

function argumentsOf(scenario: Scenario): string[] | undefined {
  if (scenario.kind === "state") return stateArguments(scenario);
  return scenario.kind === "registry" ? registryArguments(scenario) : undefined;
}

function flag(name: string, value: string | number | boolean | undefined): string[] {
  if (value === undefined || value === false) return [];
  return value === true ? [`--${name}`] : [`--${name}`, String(value)];
}

function stateArguments(scenario: StateScenario): string[] {
  const { role, backend, state } = scenario;
  const hasSavepoint = scenario.old.savepoint !== undefined;
  const paths = SIDES.flatMap((side) => {
    const [only, ...others] = scenario[side].files;
    if (!only && hasSavepoint) return [];
    return only && others.length === 0 ? `${side}/${only.name}` : side;
  });
  const sideFlag = (
    name: string,
    valueOf: (side: StateSide) => string | boolean | undefined,
    isAlwaysApart = false,
  ): string[] =>
    !isAlwaysApart && valueOf(scenario.old) === valueOf(scenario.new)
      ? flag(name, valueOf(scenario.old))
      : SIDES.flatMap((side) => flag(`${side}-${name}`, valueOf(scenario[side])));
  return [
    ...(hasSavepoint ? ["savepoint"] : []),
    ...paths,
    ...sideFlag("type", ({ type }) => type),
    ...sideFlag("flink", (side) => releaseFlag(side, hasSavepoint), hasSavepoint),
    ...sideFlag("ttl", ({ ttl }) => ttl ?? false),
    ...sideFlag("avro-class", ({ avroClass }) => avroClass),
    ...flag("role", role !== "value" && role),
    ...flag("backend", backend !== "rocksdb" && backend),
    ...flag("state", state),
  ];
}

/** Without the flag, the command takes the build's release, or else the savepoint's, or else the newest. */
function releaseFlag(
  { flink, followsBuild, files }: StateSide,
  hasSavepoint: boolean,
): string | false {
  if (followsBuild) return false;
  const isDefault =
    flink === NEWEST_FLINK && !hasSavepoint && !files.some(({ name }) => isBuildFile(name));
  return !isDefault && flink;
}

function registryArguments({ mode, versions, pair }: RegistryScenario): string[] | undefined {
  const isPlain = versions.every(
    ({ type, references, metadata, ruleSet }) =>
      !(type ?? metadata ?? ruleSet) && !references?.length,
  );
  if (!isPlain) return undefined;
  return [
    ...flag("level", mode),
    ...versions.map((_, index) => `v${index + 1}.avsc`),
    ...flag("writer", pair && pair.writer + 1),
    ...flag("reader", pair && pair.reader + 1),
  ];
}

/** A name from a link is pasted into a shell, where it must stay one word and run nothing. */
function shellWord(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  return `'${word.replace(/\p{Cc}/gu, " ").replaceAll("'", String.raw`'\''`)}'`;
}
