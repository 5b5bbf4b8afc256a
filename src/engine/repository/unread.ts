import { warningAt, type Diagnostic } from "../format/diagnostic";
import type { Finding, Place } from "../format/finding";
import { rangeIn } from "../format/source";
import { finding } from "../rules/finding";
import { reshapedFiles } from "./changes";
import type { CodeFile } from "./codebase";
import type { Part } from "./parts";
import { baseName } from "./paths";
import { isSchema, type UnitPlan } from "./plan";
import type { Repository } from "./repository";
import { SIDES } from "./units";

// A file that is not read is trusted while it, and all that it uses, is untouched.

const LANGUAGE_NAMES: Record<CodeFile["language"], string> = {
  java: "Java",
  avro: "Avro",
  "avro-idl": "Avro",
  kotlin: "Kotlin",
  scala: "Scala",
  sql: "SQL",
  protobuf: "Protobuf",
};

/** `found` is what the analysis of the files that were read has found. */
export function unreadFindings(part: Part, repository: Repository, found: Finding[]): Finding[] {
  const [{ environments }] = part;
  const changed = new Set(part.flatMap((plan) => [...plan.changed]));
  const code = part
    .flatMap((plan) => plan.unread)
    .filter(({ language }) => language !== "protobuf");
  const unread = [...new Set([...code, ...part.flatMap((plan) => dataFiles(plan, found))])];
  const untouched = unread.filter((file) => !changed.has(file));
  const isUpgrade = environments.old.flink !== environments.new.flink;
  const newest = untouched.findLast(({ isJobCode }) => isJobCode) ?? untouched.at(-1);
  const names = [...new Set(untouched.map(({ source }) => baseName(source.name)))];

  const findings = [
    ...onePerPath(unread.filter((file) => changed.has(file))).map(([file, place]) =>
      finding("file/not-read", place, { ...about(file), cause: "edited" }),
    ),
    ...changesBehind(unread, changed, repository),
  ];
  if (!newest) return findings;
  const place = placeOf([newest]);
  return [
    ...findings,
    isUpgrade
      ? finding("file/not-read", place, { ...about(newest), cause: "release" })
      : finding("file/untouched", place, { names }),
  ];
}

/** For a unit that the analysis refuses as a whole. */
export function refusedFindings({ unit, changed, environments }: UnitPlan): Finding[] {
  const file = [...changed].at(-1) ?? unit.subjects.new[0] ?? unit.subjects.old[0];
  if (!file) return [];
  const place = placeOf([file]);
  if (changed.size === 0 && environments.old.flink === environments.new.flink) {
    return [finding("file/untouched", place, { names: [file.source.name] })];
  }
  const cause = changed.size > 0 ? "edited" : "release";
  return [finding("file/not-read", place, { ...about(file), cause })];
}

/**
 * A job also loads SQL and schemas as it runs, and has classes generated from Protobuf. A schema or
 * a message counts only if some state holds what we cannot see into: else it is a topic's format.
 */
function dataFiles({ used, analysed }: UnitPlan, found: Finding[]): CodeFile[] {
  const missing = found.flatMap(({ rule, params }) =>
    rule === "type/source-missing" ? `${String(params.type)}.` : [],
  );
  const isHeld = ({ names }: CodeFile): boolean =>
    names.some((name) => missing.some((type) => type.startsWith(`${name}.`)));
  const hasOwnSerializer = found.some(({ rule }) => rule === "type/custom-serializer");
  return SIDES.flatMap((side) => {
    const read = new Set(analysed[side]);
    return [...used[side]].filter((file) => {
      if (file.language === "protobuf") return isHeld(file);
      const isLoaded = isSchema(file) && !read.has(file);
      return file.language === "sql" || (isLoaded && hasOwnSerializer);
    });
  });
}

/** The files that changed, and that an untouched file may keep in state or take its uids from. */
function changesBehind(
  unread: CodeFile[],
  changed: Set<CodeFile>,
  { codebases }: Repository,
): Finding[] {
  const reshaped = reshapedFiles([...changed].filter((file) => !unread.includes(file)));
  if (reshaped.size === 0) return [];
  const users = new Map<CodeFile, CodeFile>();
  for (const user of unread.filter((file) => !changed.has(file))) {
    const codebase = codebases[user.source.input === "old" ? "old" : "new"];
    for (const file of codebase.usedFrom([user])) {
      if (reshaped.has(file)) users.set(file, user);
    }
  }
  return onePerPath([...users.keys()]).map(([file, place]) => {
    const user = about(users.get(file) ?? file);
    return finding("file/not-read", place, { ...user, cause: "uses", used: file.source.name });
  });
}

function about(file: CodeFile): { name: string; language: string } {
  return { name: file.source.name, language: LANGUAGE_NAMES[file.language] };
}

/** Each path's newest file, with the place where the two sides of it part. */
function onePerPath(files: CodeFile[]): [CodeFile, Place][] {
  const newest = new Map(files.map((file) => [file.source.name, file]));
  return [...newest].map(([name, file]) => [
    file,
    placeOf(files.filter(({ source }) => source.name === name)),
  ]);
}

/** The path is the file's, so that one file can be allowed. */
function placeOf(files: CodeFile[]): Place {
  const [before, after] = SIDES.map((side) => files.find(({ source }) => source.input === side));
  let start = 0;
  const [was, is] = [before?.source.text, after?.source.text];
  while (was && is && start < is.length - 1 && was[start] === is[start]) start++;
  const [old, now] = [before, after].map((file) => file && rangeIn(file.source, start, start + 1));
  return { path: (after ?? before)?.source.name ?? "", old, new: now };
}

/** Names the Scala and Kotlin files that no finding names, since nothing that is checked uses them. */
export function otherLanguageNotes(plans: UnitPlan[], { codebases }: Repository): Diagnostic[] {
  const used = new Set(plans.flatMap((plan) => [...plan.used.new]));
  const files = codebases.new.files.filter(
    (file) =>
      (file.language === "scala" || file.language === "kotlin") &&
      !used.has(file) &&
      !file.isContext,
  );
  const [first] = files;
  const names = files.map(({ source }) => source.name);
  return first ? [warningAt(rangeIn(first.source, 0, 1), "file/other-language", { names })] : [];
}
