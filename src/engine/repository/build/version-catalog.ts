import { parse } from "smol-toml";
import * as v from "valibot";
import type { Source } from "../../format/source";
import { unlessThrown } from "../../util/attempt";
import { statedAt, type Dependency, type Stated } from "./build";

/** Gradle's `libs.versions.toml`. */
export interface Catalog {
  sources: Source[];
  versions: Map<string, Stated>;
  all: Dependency[];
  /** By the name that a script uses after `libs.`: a library's, or `bundles.` and a bundle's. */
  byAlias: Map<string, Dependency[]>;
}

export const NO_CATALOG: Catalog = {
  sources: [],
  versions: new Map(),
  all: [],
  byAlias: new Map(),
};

const text = v.optional(v.string());
const version = v.union([v.string(), v.object({ ref: text, strictly: text, require: text })]);
const library = v.object({ module: text, group: text, name: text, version: v.optional(version) });
const catalog = v.object({
  versions: v.optional(v.record(v.string(), version), {}),
  libraries: v.optional(v.record(v.string(), v.union([v.string(), library])), {}),
  bundles: v.optional(v.record(v.string(), v.array(v.string())), {}),
});

/** Undefined if the text is no catalog. */
export function readCatalog(source: Source): Catalog | undefined {
  const toml = unlessThrown(Error, () => parse(source.text));
  const parsed = v.safeParse(catalog, toml);
  if (!parsed.success) return undefined;
  const { libraries, bundles } = parsed.output;
  const versions = new Map<string, Stated>();
  const stated = (key: string, value: string): Stated =>
    statedAt(source, Math.max(0, source.text.indexOf(value, source.text.indexOf(key))), value);
  const versionOf = (key: string, given?: v.InferOutput<typeof version>): Stated | undefined => {
    if (typeof given === "object" && given.ref) return versions.get(given.ref);
    const value = typeof given === "object" ? (given.strictly ?? given.require) : given;
    return value ? stated(key, value) : undefined;
  };
  for (const [name, given] of Object.entries(parsed.output.versions)) {
    const found = versionOf(name, given);
    if (found) versions.set(name, found);
  }

  const byAlias = new Map<string, Dependency[]>();
  for (const [alias, entry] of Object.entries(libraries)) {
    const given: v.InferOutput<typeof library> =
      typeof entry === "string" ? { module: entry } : entry;
    const [group = "", artifact = "", own] = given.module?.split(":") ?? [given.group, given.name];
    const { range } = stated(alias, artifact);
    byAlias.set(accessor(alias), [
      { group, artifact, version: versionOf(alias, own ?? given.version), range },
    ]);
  }
  const all = [...byAlias.values()].flat();
  for (const [name, aliases] of Object.entries(bundles)) {
    const members = aliases.flatMap((alias) => byAlias.get(accessor(alias)) ?? []);
    byAlias.set(`bundles.${accessor(name)}`, members);
  }
  return { sources: [source], versions, all, byAlias };
}

function accessor(alias: string): string {
  return alias.replace(/[-_]/g, ".");
}
