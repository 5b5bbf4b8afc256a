import { XMLParser } from "fast-xml-parser";
import * as v from "valibot";
import { rangeIn, type Source } from "../../format/source";
import { unlessThrown } from "../../util/attempt";
import { memoized, memoizedByText } from "../../util/memo";
import { sharedDepth } from "../paths";
import { blanked, expand, statedAt, type Build, type Dependency, type Stated } from "./build";

/** XML gives an empty element as "", so whatever has not the usual shape counts as absent. */
function lenient<Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const text = lenient(v.string());
const artifact = v.object({ groupId: text, artifactId: text, version: text, scope: text });
const dependencies = lenient(v.object({ dependency: v.array(artifact) }));
const plugin = v.object({ artifactId: text, configuration: lenient(v.object({ encoding: text })) });
const plugins = lenient(v.object({ plugin: v.array(plugin) }));

/** What both a project and a profile may hold. */
const section = v.object({
  properties: lenient(v.record(v.string(), text)),
  dependencies,
  dependencyManagement: lenient(v.object({ dependencies })),
  build: lenient(v.object({ plugins, pluginManagement: lenient(v.object({ plugins })) })),
  activation: lenient(v.object({ activeByDefault: text })),
});

const project = v.object({
  ...section.entries,
  ...artifact.entries,
  parent: lenient(artifact),
  profiles: lenient(v.object({ profile: v.array(section) })),
});

type Artifact = v.InferOutput<typeof artifact>;

export interface Pom {
  source: Source;
  project: v.InferOutput<typeof project>;
  /** Its own section, and then those of the profiles that are on by default. */
  sections: v.InferOutput<typeof section>[];
  /** Where an element holds this value. The parser keeps no positions of text. */
  find(tag: string, value: string, from?: number): Stated;
}

const LISTS = ["dependency", "plugin", "profile"];
const PROPERTY = /\$\{([^}]+)\}/;

const parser = new XMLParser({ parseTagValue: false, isArray: (tag) => LISTS.includes(tag) });

/** Each side's POMs are asked for twice, for the encoding and for the versions, and few differ. */
const MOST_POMS = 500;
const pomFile = v.object({ project });
const parsePom = memoizedByText((xml) => {
  const json = unlessThrown(Error, (): unknown => parser.parse(xml.trim(), true));
  return v.safeParse(pomFile, json);
}, MOST_POMS);

/** Undefined if the text is no POM. */
export function readPom(source: Source): Pom | undefined {
  const parsed = parsePom(source.text);
  if (!parsed.success) return undefined;
  const own = parsed.output.project;
  const profiles = own.profiles?.profile ?? [];
  const active = profiles.filter(({ activation }) => activation?.activeByDefault === "true");
  const code = blanked(source.text, /<!--[^]*?-->/g);
  const find = (tag: string, value: string, from = 0): Stated =>
    statedAt(source, Math.max(0, code.indexOf(value, code.indexOf(`<${tag}>`, from))), value);
  return { source, project: own, sections: [own, ...active], find };
}

/** The module's effective POM, as far as `all` the POMs of its repository give it. */
export function mavenBuild(pom: Pom, all: Pom[]): Build {
  const lineage = lineageOf(pom, all);
  const variables = propertiesOf(lineage);
  const resolve = (stated: Stated | undefined): Stated | undefined =>
    expand(stated, PROPERTY, (name) => variables.get(name));
  const listed = (pick: (of: Pom["sections"][0]) => Artifact[] | undefined): Dependency[] =>
    lineage.flatMap((each) =>
      each.sections
        .flatMap((part) => pick(part) ?? [])
        .filter(({ scope }) => scope !== "test")
        .map((entry) => resolved(writtenIn(each)(entry), resolve)),
    );
  const managed = listed((part) => part.dependencyManagement?.dependencies?.dependency);
  const versionOf = ({ artifact: name, group }: Dependency): Stated | undefined =>
    managed.findLast((each) => each.artifact === name && each.group === group)?.version;
  return {
    name: pom.project.artifactId ?? "",
    sources: lineage.map(({ source }) => source),
    dependencies: listed((part) => part.dependencies?.dependency).map((each) => ({
      ...each,
      version: each.version ?? versionOf(each),
    })),
    managed,
    variables: new Map(
      [...variables].map(([name, stated]) => [name, resolve(stated) ?? stated] as const),
    ),
    encoding: resolve(compilerEncoding(lineage) ?? variables.get("project.build.sourceEncoding")),
  };
}

/** The POM and its parents, the highest first. Of several with the parent's name, the nearest. */
function lineageOf(pom: Pom, all: Pom[]): Pom[] {
  const lineage = new Set([pom]);
  for (const child of lineage) {
    const name = child.project.parent?.artifactId;
    const nearness = ({ source }: Pom): number => sharedDepth(source.name, child.source.name);
    const named = all.filter((each) => name && each !== child && each.project.artifactId === name);
    const [parent] = named.toSorted((a, b) => nearness(b) - nearness(a));
    if (parent) lineage.add(parent);
  }
  return [...lineage].toReversed();
}

function propertiesOf(lineage: Pom[]): Map<string, Stated> {
  const variables = new Map<string, Stated>();
  for (const pom of lineage) {
    const { groupId = pom.project.parent?.groupId } = pom.project;
    if (groupId) variables.set("project.groupId", pom.find("groupId", groupId));
    for (const [name, value] of pom.sections.flatMap((it) => Object.entries(it.properties ?? {}))) {
      if (value) variables.set(name, pom.find(name, value));
    }
  }
  return variables;
}

/** As a POM writes it. Each of a parent's many modules asks, so it is looked for in the text once. */
const writtenIn = memoized((pom: Pom) =>
  memoized(({ groupId = "", artifactId = "", version }: Artifact): Dependency => {
    const start = Math.max(0, pom.source.text.indexOf(`>${artifactId}<`) + 1);
    return {
      group: groupId,
      artifact: artifactId,
      version: version ? pom.find("version", version, start) : undefined,
      range: rangeIn(pom.source, start, start + artifactId.length),
    };
  }),
);

function resolved(
  { group, artifact: name, version, range }: Dependency,
  resolve: (stated: Stated | undefined) => Stated | undefined,
): Dependency {
  const named = (value: string): string => resolve({ value, range })?.value ?? value;
  return { group: named(group), artifact: named(name), version: resolve(version), range };
}

function compilerEncoding(lineage: Pom[]): Stated | undefined {
  const stated = lineage.flatMap((pom) =>
    pom.sections
      .flatMap(({ build }) => [build?.pluginManagement?.plugins, build?.plugins])
      .flatMap((list) => list?.plugin ?? [])
      .filter(({ artifactId }) => artifactId === "maven-compiler-plugin")
      .flatMap(({ configuration }) => configuration?.encoding ?? [])
      .map((encoding) => pom.find("encoding", encoding)),
  );
  return stated.at(-1);
}
