import { isBuildFile, isModuleBuild } from "../../format/file-kinds";
import type { Diagnostic } from "../../format/diagnostic";
import type { Source } from "../../format/source";
import { groupBy } from "../../util/group-by";
import { folderOf, foldersAround, levelsAboveOf } from "../paths";
import type { Build } from "./build";
import type { Builds } from "./builds";

/** A folder whose sources are compiled together. */
export interface Module {
  folder: string;
  /** Its own build, or else that of the nearest folder around it. */
  build?: Build;
  /** The builds of the repository's other modules that it depends on, at any remove. */
  upstream: Build[];
}

/** The modules of one side. */
export class Modules {
  readonly warnings: Diagnostic[];
  private readonly builds: Map<string, Build>;
  private readonly byName: Map<string, Build[]>;
  private readonly byFolder = new Map<string, Module>();
  private readonly levelsAbove: number;

  private constructor({ modules, warnings }: Builds) {
    this.warnings = warnings;
    this.builds = modules;
    this.byName = groupBy([...modules.values()], ({ name }) => name);
    this.levelsAbove = levelsAboveOf([...modules.keys()].map((folder) => `${folder}/`));
  }

  /** The parsers of build files load only if there is one. */
  static async of(sources: Source[]): Promise<Modules> {
    if (!sources.some(({ name }) => isModuleBuild(name))) {
      return new Modules({ modules: new Map(), warnings: [] });
    }
    const { readBuilds } = await import("./builds");
    return new Modules(readBuilds(sources.filter(({ name }) => isBuildFile(name))));
  }

  /** A file's module starts at the nearest build file or, if that is nearer, at a `src` folder. */
  holding(path: string): Module {
    const around = foldersAround(folderOf(path), this.levelsAbove);
    const built = around.find((folder) => this.builds.has(folder));
    const aboveSrc = /^(.*?)\/src\//.exec(path)?.[1] ?? "";
    const isBuiltInside = built !== undefined && !built.startsWith("..");
    const folder = isBuiltInside && built.length > aboveSrc.length ? built : aboveSrc;

    const build = built === undefined ? undefined : this.builds.get(built);
    const module = this.byFolder.get(folder) ?? { folder, build, upstream: this.upstreamOf(build) };
    this.byFolder.set(folder, module);
    return module;
  }

  /** Whether this artifact is built by the repository itself. */
  has(name: string): boolean {
    return this.byName.has(name);
  }

  private upstreamOf(build: Build | undefined): Build[] {
    const reached = new Set(build && [build]);
    for (const { dependencies } of reached) {
      for (const each of dependencies.flatMap(({ artifact }) => this.byName.get(artifact) ?? [])) {
        reached.add(each);
      }
    }
    return [...reached].slice(1);
  }
}
