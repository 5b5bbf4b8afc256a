import { definedNames } from "../avro";
import { kotlinAsJava } from "../flink/source/kotlin/as-java";
import { detectLanguage, isAvro, type Language } from "../format/detect-language";
import type { Source } from "../format/source";
import { unfenceSource } from "../util/markdown-fence";
import { memoized } from "../util/memo";
import { plainLineEnds, plainSpaces } from "../util/odd-spaces";
import { baseName } from "./paths";

export type FileLanguage = Language | "protobuf";

/**
 * What a file's words alone say about it. That is enough to tell which files may use which, in any
 * language and in a file that does not parse. It errs towards more uses than there are.
 */
export interface Outline {
  language: FileLanguage;
  /** The full names of its top-level types. */
  names: string[];
  packageName: string;
  /** Without comments and, but for a schema, without the contents of strings. */
  code: string;
  /** The words after `extends` and `implements`. */
  supertypes: string[];
  /** The schemas and SQL files that its strings name, without their folders. */
  resources: string[];
  /** Kotlin whose classes are all of POJO shape, and are analysed as the Java that they compile to. */
  isReadAsJava?: boolean;
  hasMain: boolean;
  makesEnvironment: boolean;
  /** It wires operators or declares state. */
  isJobCode: boolean;
}

const COMMENT_OR_LITERAL =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|"""[^]*?"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.|[^'\\\n])'/g;
const WORD = /[\w$\u0080-\uffff]+/g;
const PACKAGE = /^[ \t]*package\s+([^\s;{]+)/gm;
const BRACE_OR_TYPE = /[{}]|(?<![.\w$])(?:class|interface|enum|record)\s+([\w$\u0080-\uffff]+)/g;
const OTHER_DECLARATION =
  /\b(?:class|object|trait|interface|typealias|message|enum)\s+(?!class\b)(\w+)|^(?:\w+ )*(?:fun|va[lr]) +(?:<.*?> *)?(?:[\w<>]+\.)?(\w+)/gm;
const SUPERTYPES = /\b(?:extends|implements)\s[^{;()]*/g;
const RESOURCE = /([^"/\\:]+\.(?:avsc|avdl|sql))"$/;
const MAIN = /\b(?:void|fun|def)\s+main\s*\(|\bextends\s+App\b/;
const MAKES_ENVIRONMENT =
  /StreamExecutionEnvironment\s*\.\s*(?:getExecutionEnvironment|create(?:Local|Remote))|TableEnvironment\s*\.\s*create/;
const JOB_CODE =
  /StateDescriptor\b|ListCheckpointed|StreamExecutionEnvironment|TableEnvironment|\b(?:Data|Keyed|Windowed)Stream\b|\.\s*(?:keyBy|addSink|sinkTo|fromSource|executeSql)\s*\(|\bget(?:List|Map|Reducing|Aggregating|UnionList|Broadcast)State\s*\(\s*[^)\s]|getRuntimeContext\W+getState/;

export function outlineOf(source: Source): Outline {
  const language = source.name.endsWith(".proto") ? "protobuf" : detectLanguage(source);
  if (language === "sql") return plainOutline(language, "", []);
  if (language !== "protobuf" && isAvro(language)) {
    return plainOutline(language, source.text, definedNames(source) ?? [stemOf(source)]);
  }

  const resources: string[] = [];
  const text = plainSpaces(plainLineEnds(unfenceSource(source.text).text));
  const code = text.replace(COMMENT_OR_LITERAL, (found) => {
    const resource = found.startsWith('"') && RESOURCE.exec(found.slice(-200))?.[1];
    if (resource) resources.push(resource);
    return " ";
  });
  const packageName = packageOf(language, code, text);
  const declared = language === "java" ? topLevelTypes(code) : otherDeclarations(source, code);
  // A file that is half typed may have lost its header, and is still the one that others mean.
  const names = declared.length > 0 ? declared : [stemOf(source)];
  const fullNames = names.map((name) => (packageName === "" ? name : `${packageName}.${name}`));
  return {
    ...plainOutline(language, code, fullNames),
    packageName,
    supertypes: code.match(SUPERTYPES)?.join(" ").match(WORD) ?? [],
    resources,
    isReadAsJava: language === "kotlin" && kotlinAsJava(source) !== undefined,
    hasMain: MAIN.test(code),
    makesEnvironment: MAKES_ENVIRONMENT.test(code),
    isJobCode: JOB_CODE.test(code),
  };
}

/** Most files of a repository are reached by no job, and are never asked for these. */
export const wordsOf = memoized(({ code }: Outline) => new Set(code.match(WORD)));

function plainOutline(language: FileLanguage, code: string, names: string[]): Outline {
  return {
    language,
    names,
    packageName: "",
    code,
    supertypes: [],
    resources: [],
    hasMain: false,
    makesEnvironment: false,
    isJobCode: false,
  };
}

function packageOf(language: FileLanguage, code: string, text: string): string {
  const option = language === "protobuf" && /\bjava_package\s*=\s*"([\w.]+)"/.exec(text)?.[1];
  // Scala may give its package in several clauses.
  const clauses = [...code.matchAll(PACKAGE)].map(([, name]) => name);
  return option || clauses.filter((name) => name !== "object").join(".");
}

function topLevelTypes(code: string): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const [sign, name] of code.matchAll(BRACE_OR_TYPE)) {
    if (name === undefined) depth += sign === "{" ? 1 : -1;
    else if (depth <= 0) names.push(name);
  }
  return names;
}

/** Kotlin and Protobuf also make a class that is named after the file. */
function otherDeclarations(source: Source, code: string): string[] {
  const names = [...code.matchAll(OTHER_DECLARATION)].map(([, type, member]) => type ?? member);
  const stem = stemOf(source).replace(/(?:^|[_-])(\w)/g, (_, first: string) => first.toUpperCase());
  const outer = /\bjava_outer_classname\s*=\s*"(\w+)"/.exec(source.text)?.[1];
  const ofFile = source.name.endsWith(".proto")
    ? [outer ?? stem, `${stem}OuterClass`]
    : [`${stem}Kt`];
  return [...new Set([...names, ...ofFile])].filter((name) => name !== undefined);
}

function stemOf({ name }: Source): string {
  return baseName(name).replace(/\.[^.]*$/, "");
}
