import { releaseNamed } from "../flink/releases";
import type { SourceFile, StateScenario } from "../format/state-scenario";
import type { CodeFile } from "./codebase";
import type { Faults } from "./faults";
import { folderOf } from "./paths";
import { isAnalysed, type UnitPlan } from "./plan";
import type { Repository } from "./repository";
import { onSides, SIDES } from "./units";

/** Units that are analysed as one program, so that the modules which they share are read once. */
export type Part = [UnitPlan, ...UnitPlan[]];

/** Stands where a file is left out, so that every other keeps its index, and every range its file. */
const LEFT_OUT: SourceFile = { name: "", text: "" };

/** As few parts as there can be, where each has one Flink, and one class of each name. */
export function groupIntoParts(plans: UnitPlan[]): Part[] {
  const groups: { part: Part; setting: string; homes: Map<string, string> }[] = [];
  for (const plan of plans) {
    const setting = settingOf(plan);
    const homes = homesOf(plan);
    const group = groups.find(
      (each) =>
        each.setting === setting &&
        [...homes].every(([name, home]) => (each.homes.get(name) ?? home) === home),
    );
    if (!group) groups.push({ part: [plan], setting, homes });
    group?.part.push(plan);
    for (const [name, home] of homes) group?.homes.set(name, home);
  }
  return groups.map(({ part }) => part);
}

/** flink-avro makes a difference only where Kryo's version does. */
function settingOf({ unit, environments, analysed }: UnitPlan): string {
  const [from, to] = SIDES.map((side) => releaseNamed(environments[side].flink));
  const flinkAvro = from?.kryo !== to?.kryo && environments.old.flinkAvro;
  const otherLanguage = [...analysed.old, ...analysed.new].find(
    (file) => !isAnalysed(file),
  )?.language;
  // Beside a graph, functions that it does not reach would count as no part of any job.
  const hasEntry = unit.subjects.old.some(
    (it) => !it.isJobCode || it.hasMain || it.makesEnvironment,
  );
  return JSON.stringify([from?.name, to?.name, flinkAvro, otherLanguage, hasEntry]);
}

/** The folder of each class of each side. */
function homesOf({ analysed }: UnitPlan): Map<string, string> {
  const entries = ({ names, language, source }: CodeFile): [string, string][] =>
    names.map((name) => [`${source.input} ${language} ${name}`, folderOf(source.name)]);
  return new Map(SIDES.flatMap((side) => analysed[side]).flatMap(entries));
}

/** The question that one part asks, with no file but those that it needs. */
export function scenarioOfPart(part: Part, repository: Repository, faults: Faults): StateScenario {
  const { scenario } = repository;
  const [{ environments, unit }] = part;
  const sides = onSides((side) => {
    const files = part.flatMap(({ analysed }) => analysed[side]);
    const isTypeNamed = Boolean(scenario.old.type ?? scenario.new.type);
    const choices = isTypeNamed ? filesBeside(files, repository.codebases[side].files) : [];
    const kept = [...files, ...choices.filter((file) => !faults.has(file))];
    const libraries = new Set(part.flatMap((plan) => plan.environments[side].libraries));
    const { flink, flinkAvro } = environments[side];
    const settings = { flink, flinkAvro, libraries: [...libraries], followsBuild: undefined };
    return { ...scenario[side], ...settings, files: onlyThese(scenario[side].files, kept) };
  });
  const [job, state, recordsOf] = [scenario.job, scenario.state, scenario.recordsOf].map((id) =>
    id?.startsWith(prefixOf(unit.folder)) ? id.slice(prefixOf(unit.folder).length) : id,
  );
  return { ...scenario, ...sides, job, state, recordsOf };
}

/** What goes before an id that an earlier part has too. */
export function prefixOf(folder: string): string {
  return `${folder || "."}:`;
}

/** Where a type is named, the rest of its module is read too, for the other types to choose from. */
function filesBeside(files: CodeFile[], all: CodeFile[]): CodeFile[] {
  if (!files.every(isAnalysed)) return [];
  const namesOf = ({ language, names }: CodeFile): string[] => names.map((it) => language + it);
  const taken = new Set(files.flatMap(namesOf));
  return all.filter((file) => {
    const isFree = !namesOf(file).some((name) => taken.has(name));
    const isBeside =
      isFree && isAnalysed(file) && !file.isContext && file.module === files[0]?.module;
    if (isBeside) for (const name of namesOf(file)) taken.add(name);
    return isBeside;
  });
}

function onlyThese(files: SourceFile[], kept: CodeFile[]): SourceFile[] {
  const indexes = new Set(kept.map(({ source }) => source.fileIndex));
  return files.map((file, at) => (indexes.has(at) ? file : LEFT_OUT));
}
