import { rangeIn, type Source } from "../../format/source";
import { expand, statedAt, type Build, type Dependency, type Stated } from "./build";
import type { Catalog } from "./version-catalog";

// A Gradle script is a program, which is never run here. These are the forms that people write.

const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|\/\*[^]*?\*\/|\/\/.*/g;
/** `a = "1"`, `a: "1"`, `extra["a"] = "1"`, `set("a", "1")` and `val a by extra("1")`. */
const ASSIGNMENT =
  /(?:\bset\(\s*["'](\w[\w.-]*)["']\s*,|\b(\w+)["']?\]?\s*(?::\s*String\s*)?(?:[=:]|\sby\s+extra\())\s*["']([^"'\n]+)["']/dg;
const PROPERTY_LINE = /^[ \t]*([\w.-]+)[ \t]*[=:][ \t]*(\S+)/dgm;
const COORDINATES = /["']([\w.-]+):([\w.${}-]+)(?::(\$\{[^}]*\}|[^"':@\s]*)|(?=["']))/dg;
const NAMED_COORDINATES =
  /\bgroup\s*[:=]\s*["']([^"']+)["']\s*,\s*name\s*[:=]\s*["']([^"']+)["'](?:\s*,\s*version\s*[:=]\s*(["'][^"']*|[\w.]+))?/dg;
/** What follows `"group:name:" +`. */
const APPENDED = /^["']\s*\+\s*([\w.]+)/;
const PROJECT = /\bproject\(\s*(?:path\s*[:=]\s*)?["'][\w:.-]*:([\w.-]+)["']/g;
const CATALOG_ENTRY = /\b\w*[lL]ibs\.([\w.]+)/g;
const ENCODING = /\bencoding\s*=\s*["']([\w-]+)["']/dg;
const VARIABLE = /\$\{([^}]+)\}|\$([\w.]*\w)/;

/** `files` are the scripts and properties of the module and of the folders around it, outermost first. */
export function gradleBuild(name: string, files: Source[], catalog: Catalog): Build {
  const scripts = files.filter((file) => !isProperties(file)).map(withoutComments);
  const variables = new Map([
    ...catalog.versions,
    ...files.filter(isProperties).flatMap((file) => valuesIn(file, PROPERTY_LINE)),
    ...scripts.flatMap((script) => valuesIn(script, ASSIGNMENT)),
  ]);
  const resolve = (stated: Stated | undefined): Stated | undefined =>
    expand(stated, VARIABLE, (code) => variables.get(variableName(code, variables)));
  const dependencies = scripts
    .flatMap((script) => dependenciesIn(script, catalog))
    .map(({ artifact, version, ...rest }) => ({
      ...rest,
      artifact: resolve({ value: artifact, range: rest.range })?.value ?? artifact,
      version: resolve(version),
    }));
  const [, encoding] = scripts.flatMap((script) => valuesIn(script, ENCODING)).at(-1) ?? [];
  const sources = [...catalog.sources, ...files];
  return { name, sources, dependencies, managed: catalog.all, variables, encoding };
}

function isProperties({ name }: Source): boolean {
  return name.endsWith(".properties");
}

function withoutComments(source: Source): Source {
  const text = source.text.replace(STRING_OR_COMMENT, (found, literal?: string) =>
    literal === undefined ? found.replace(/./g, " ") : found,
  );
  return { ...source, text };
}

/** Each match's last group, by the group before it that matched. */
function valuesIn(source: Source, pattern: RegExp): [string, Stated][] {
  return [...source.text.matchAll(pattern)].map((match) => {
    const [start = 0] = match.indices?.at(-1) ?? [];
    const name = match.slice(1, -1).findLast(Boolean) ?? "";
    return [name, statedAt(source, start, match.at(-1) ?? "")];
  });
}

/** The variable in `versions.flink`, `property("flink.version")` or `libs.versions.flink.get()`. */
function variableName(code: string, variables: Map<string, Stated>): string {
  const quoted = /["']([^"']+)["']/.exec(code)?.[1];
  return quoted ?? code.split(/\W+/).findLast((word) => variables.has(word)) ?? code;
}

function dependenciesIn(script: Source, catalog: Catalog): Dependency[] {
  const { text } = script;
  const found = (pattern: RegExp): RegExpExecArray[] =>
    [...text.matchAll(pattern)].filter(({ index }) => isForTheJob(text, index));
  const rangeOf = ({ index, 0: whole }: RegExpExecArray): Dependency["range"] =>
    rangeIn(script, index, index + whole.length);
  const declared = (match: RegExpExecArray, version: string | undefined): Dependency => ({
    group: match[1] ?? "",
    artifact: match[2] ?? "",
    version: version ? statedAt(script, match.indices?.[3]?.[0] ?? 0, version) : undefined,
    range: rangeOf(match),
  });

  return [
    ...found(COORDINATES).map((match) => {
      const end = match.index + match[0].length;
      const appended = APPENDED.exec(text.slice(end, end + 100))?.[1];
      return declared(match, match[3] || (appended && `$${appended}`));
    }),
    ...found(NAMED_COORDINATES).map((match) =>
      declared(match, match[3]?.replace(/^\w/, "$$$&").replace(/^["']/, "")),
    ),
    ...found(PROJECT).map((match) => ({
      group: "",
      artifact: match[1] ?? "",
      range: rangeOf(match),
    })),
    ...found(CATALOG_ENTRY).flatMap(([, alias = ""]) => catalog.byAlias.get(alias) ?? []),
  ];
}

/** Not for tests, and not a plugin of the build itself. */
function isForTheJob(text: string, offset: number): boolean {
  const line = text.slice(text.lastIndexOf("\n", offset) + 1, offset);
  return !/^\s*["']?(\w*[tT]est|classpath)/.test(line);
}
