import {
  detectFormat,
  fileNameFor,
  LAST_FLINK_1,
  NEWEST_FLINK,
  unwrapRegistryReply,
} from "../../engine";
import type { SourceFile, StateScenario, StateSide } from "../../engine/format/state-scenario";
import { isUsersOwn } from "../../lessons/examples";
import type { Side } from "../results/field-index";
import { baseName, freeName, UNTITLED } from "./file-names";
import type { Destination } from "./import-files";
import {
  editScenario,
  openScenario,
  rearrangeScenario,
  replaceScenario,
  scenarioOf,
} from "../workspace/playground";
import { openFile } from "../workspace/view";

type Options = Partial<Pick<StateScenario, "role" | "backend">>;
type SideOptions = Partial<Omit<StateSide, "files">>;

const BLANK_FILE: SourceFile = { name: `${UNTITLED}.java`, text: "" };

/** A side's files. A scenario from outside may have none, but an editor needs one to type in. */
export function filesOf({ files }: StateSide): SourceFile[] {
  return files.length > 0 ? files : [BLANK_FILE];
}

export function setOptions(options: Options): void {
  editScenario({ ...scenarioOf("state"), ...options });
}

export function setSideOptions(side: Side, options: SideOptions): void {
  editScenario(withSide(side, options));
}

export function setFileText(side: Side, fileIndex: number, text: string): void {
  const files = filesOf(scenarioOf("state")[side]);
  const edited = files.map((file, index) => (index === fileIndex ? { ...file, text } : file));
  editScenario(withFiles(side, edited));
}

/** After a paste over a whole file: its name, and a choice of root, were about the earlier text. */
export function adoptPastedFile(side: Side, fileIndex: number): void {
  const { files, type } = scenarioOf("state")[side];
  const pasted = files[fileIndex];
  if (!pasted) return;
  const file = unwrapped(pasted);
  const name = fileNameFor(file.text);
  const isSameType = name === baseName(file.name);
  const renamed = isSameType
    ? file
    : { ...file, name: freeName(name, files.toSpliced(fileIndex, 1)) };
  const root = isSameType || files.length > 1 ? type : undefined;
  editScenario(withSide(side, { files: files.with(fileIndex, renamed), type: root }));
}

/** A registry's reply holds its schema as one escaped string, which nobody can edit. */
function unwrapped(file: SourceFile): SourceFile {
  return { ...file, text: unwrapRegistryReply(file.text)?.text ?? file.text };
}

export function addEmptyFile(side: Side, stem = UNTITLED): void {
  const files = filesOf(scenarioOf("state")[side]);
  const extension = detectFormat(files) === "avro" ? "avsc" : "java";
  const name = freeName(`${stem}.${extension}`, files);
  editScenario(withFiles(side, [...files, { name, text: "" }]));
  openFile(side, files.length);
}

export function sideDestination(side: Side): Destination {
  return { place: (sources) => withAddedFiles(side, sources), isWriter: side === "old" };
}

/** Files take the place of their namesakes, and of what the user did not write: examples, blanks. */
function withAddedFiles(side: Side, added: SourceFile[]): StateScenario {
  const { files, type } = scenarioOf("state")[side];
  const names = new Set(added.flatMap(({ name }) => [name, baseName(name)]));
  const kept = files.filter((file) => !names.has(file.name) && isUsersOwn(file));
  const root = kept.length > 0 ? type : undefined;
  return withSide(side, {
    files: [...kept, ...added.map(unwrapped)],
    format: undefined,
    type: root,
  });
}

export function removeFile(side: Side, fileIndex: number): void {
  const { files } = scenarioOf("state")[side];
  const next = withFiles(side, files.toSpliced(fileIndex, 1));
  if (files[fileIndex]?.text.trim()) replaceScenario(next, "removed");
  else rearrangeScenario(next);
}

/** The releases stay, since a savepoint is not restored by an older Flink. */
export function swapSides(): void {
  const scenario = scenarioOf("state");
  rearrangeScenario({
    ...scenario,
    old: { ...scenario.new, flink: scenario.old.flink },
    new: { ...scenario.old, flink: scenario.new.flink },
  });
}

/** Asks what the upgrade alone does to the code that is running, which is the old side. */
export function askAboutUpgrade(): void {
  const scenario = scenarioOf("state");
  const next = {
    ...scenario,
    old: { ...scenario.old, flink: LAST_FLINK_1 },
    new: { ...scenario.old, flink: NEWEST_FLINK },
  };
  const isSameCode = JSON.stringify(scenario.old.files) === JSON.stringify(scenario.new.files);
  if (isSameCode) editScenario(next);
  else replaceScenario(next, "replaced");
}

export function openBlankState(): void {
  const side = { files: [BLANK_FILE], flink: NEWEST_FLINK };
  const options = { role: "value", backend: "rocksdb" } as const;
  openScenario({ version: 1, kind: "state", old: side, new: side, ...options });
}

function withSide(side: Side, changes: Partial<StateSide>): StateScenario {
  const scenario = scenarioOf("state");
  return { ...scenario, [side]: { ...scenario[side], ...changes } };
}

/** A format that a link stated no longer binds once the text changes: the engine detects it. */
function withFiles(side: Side, files: SourceFile[]): StateScenario {
  return withSide(side, { files, format: undefined });
}
