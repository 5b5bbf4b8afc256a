import type { Sides } from "../flink/open";
import type { Source } from "../format/source";
import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import { Modules } from "./build/modules";
import { Codebase, type CodeFile } from "./codebase";
import type { Outline } from "./outline";
import { filesOfSavedClasses } from "./saved-classes";
import { filesNaming, scopeOf, subjectsOf, type Scope } from "./subjects";
import { onSides, pairUnits, type Unit } from "./units";

/** A scenario's two sides as repositories: their modules, and what is asked about in each. */
export interface Repository {
  scenario: StateScenario;
  codebases: Sides<Codebase>;
  scope: Scope;
  units: Unit[];
}

export async function readRepository(
  scenario: StateScenario,
  outline: (source: Source) => Outline,
): Promise<Repository> {
  const sources = withoutTopFolders(onSides((side) => sourcesOf(scenario, side)));
  const modules = { old: await Modules.of(sources.old), new: await Modules.of(sources.new) };
  const codebases = onSides((side) => {
    const isContext = ({ fileIndex }: Source): boolean =>
      scenario[side].files[fileIndex]?.isContext === true;
    return new Codebase(sources[side], modules[side], outline, isContext);
  });

  // A savepoint has no files, so the new code alone says what there is to ask about.
  const asked = scenario.old.savepoint ? "new" : "old";
  const named = [scenario.old.type, scenario.new.type].filter(Boolean).join(" ");
  const scope = named === "" ? scopeOf(codebases[asked]) : "types";
  const subjects = onSides((side) => {
    const type = scenario[side].type ?? named;
    const naming = type === "" ? [] : filesNaming(type, codebases[side]);
    const within = naming.filter(({ isContext }) => !isContext);
    const chosen = within.length > 0 ? within : naming;
    return chosen.length > 0 ? chosen : subjectsOf(codebases[side], scope);
  });
  const units = pairUnits(
    { old: subjects[asked], new: subjects.new },
    { old: codebases[asked], new: codebases.new },
  );
  const repository = { scenario, codebases, scope, units };
  if (asked === "new") addSavepointSubjects(repository, subjects.old);
  return repository;
}

/** Each unit gets the old source of its own module, or else all of it, and the classes that are saved. */
function addSavepointSubjects(
  { scenario, codebases, units }: Repository,
  oldSubjects: CodeFile[],
): void {
  const saved = onSides((side) => filesOfSavedClasses(scenario, codebases[side]));
  for (const unit of units) {
    const own = oldSubjects.filter(({ module }) => module.folder === unit.folder);
    const subjects = { old: own.length > 0 ? own : oldSubjects, new: unit.subjects.new };
    unit.subjects = onSides((side) => [...new Set([...subjects[side], ...saved[side]])]);
  }
}

/** Two dropped folders, such as `v1` and `v2`, are the same place before and after. */
function withoutTopFolders(sources: Sides<Source[]>): Sides<Source[]> {
  const tops = onSides((side) => {
    const named = sources[side].filter(({ text }) => text !== "");
    const [top = "", ...others] = new Set(named.map(({ name }) => /^[^/]*\//.exec(name)?.[0]));
    return others.length === 0 ? top : "";
  });
  if (tops.old === "" || tops.new === "" || tops.old === tops.new) return sources;
  return onSides((side) =>
    sources[side].map((source) => ({ ...source, name: source.name.slice(tops[side].length) })),
  );
}
