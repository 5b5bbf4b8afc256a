import { warningAt, type Diagnostic } from "../../format/diagnostic";
import { isModuleBuild } from "../../format/file-kinds";
import { rangeIn, type Source } from "../../format/source";
import { groupBy } from "../../util/group-by";
import { baseName, folderOf, foldersAround, levelsAboveOf } from "../paths";
import type { Build } from "./build";
import { gradleBuild } from "./gradle";
import { mavenBuild, readPom, type Pom } from "./maven";
import { NO_CATALOG, readCatalog, type Catalog } from "./version-catalog";

/** The builds of one side's modules. */
export interface Builds {
  /** By the module's folder. */
  modules: Map<string, Build>;
  warnings: Diagnostic[];
}

/** Where a folder has both, Maven's counts. A build file that cannot be read is named, and skipped. */
export function readBuilds(sources: Source[]): Builds {
  const warnings: Diagnostic[] = [];
  const readEach = <Read>(ending: string, read: (source: Source) => Read | undefined): Read[] =>
    sources
      .filter(({ name }) => name.endsWith(ending))
      .flatMap((source) => {
        const result = read(source);
        const { name } = source;
        if (!result) warnings.push(warningAt(rangeIn(source, 0, 1), "build/unreadable", { name }));
        return result ? [result] : [];
      });
  const poms: Pom[] = readEach("pom.xml", readPom);
  const catalogs = readEach(".toml", (source) => {
    const catalog = readCatalog(source);
    return catalog && ([folderOf(source.name), catalog] as const);
  });

  const modules = gradleModules(sources, new Map(catalogs));
  for (const pom of poms) modules.set(folderOf(pom.source.name), mavenBuild(pom, poms));
  return { modules, warnings };
}

function gradleModules(sources: Source[], catalogs: Map<string, Catalog>): Map<string, Build> {
  const scripts = sources.filter(({ name }) => !/\.(xml|toml)$/.test(name));
  const byFolder = groupBy(scripts, ({ name }) => folderOf(name));
  const levelsAbove = levelsAboveOf(sources.map(({ name }) => name));
  const modules = new Map<string, Build>();
  for (const { name } of scripts.filter((script) => isModuleBuild(script.name))) {
    const folder = folderOf(name);
    const around = foldersAround(folder, levelsAbove);
    // By convention, shared scripts and the catalog lie in a folder of this name.
    const places = around.flatMap((each) => [each, each === "" ? "gradle" : `${each}/gradle`]);
    const files = places.toReversed().flatMap((each) => byFolder.get(each) ?? []);
    const [catalog = NO_CATALOG] = places.flatMap((each) => catalogs.get(each) ?? []);
    modules.set(folder, gradleBuild(baseName(folder), files, catalog));
  }
  return modules;
}
