import {
  detectFormat,
  fileNameFor,
  isBuildFile,
  LAST_FLINK_1,
  NEWEST_FLINK,
  unwrapRegistryReply,
} from "../../engine";
import type { Settings } from "../../engine/format/settings";
import type { SourceFile, StateScenario, StateSide } from "../../engine/format/state-scenario";
import { isUsersOwn } from "../../lessons/examples";
import { isExampleSavepoint } from "../../lessons/examples/savepoint";
import { otherSide, type Side } from "../../display/field-index";
import { baseName, freeName, UNTITLED } from "./file-names";
import type { Destination } from "./import-files";
import { mergeFiles } from "./merge-files";
import { namesakesAmong } from "../workspace/file-pairs";
import { firstChange } from "../workspace/first-change";
import {
  currentSheet,
  editScenario,
  openScenario,
  rearrangeScenario,
  replaceScenario,
  scenarioOf,
} from "../workspace/playground";
import { changeView, editFile, revealRanges } from "../workspace/view";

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
  if (!pasted || isBuildFile(pasted.name)) return;
  const file = unwrapped(pasted);
  const name = fileNameFor(file.text);
  const isSameType = name === baseName(file.name);
  const renamed = isSameType
    ? file
    : {
        ...file,
        name: freeName(
          file.name.replace(/[^/]*$/, () => name),
          files.toSpliced(fileIndex, 1),
        ),
      };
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
  editFile(side, files.length);
}

/** Brings a file and its namesake to the front, each at the first line that differs. */
export function showFilePair(side: Side, fileIndex: number): void {
  const scenario = scenarioOf("state");
  const other = otherSide(side);
  const namesake = namesakesAmong(scenario[side].files, scenario[other].files)[fileIndex];
  const openFile = { ...currentSheet().view.openFile, [side]: fileIndex };
  changeView({ openFile: namesake === undefined ? openFile : { ...openFile, [other]: namesake } });
  if (namesake !== undefined) revealRanges(firstChange(scenario, currentSheet().view));
}

export function sideDestination(side: Side): Destination {
  return {
    place: (sources, settings) => withSettings(withAddedFiles(side, sources), side, settings),
    takes: () => true,
    onPlaced: (sources) => showDroppedFile(side, sources),
    takesSavepoint: side === "old",
    isWriter: side === "old",
  };
}

/** Files also take the place of what the user did not write: examples and blanks. */
function withAddedFiles(side: Side, added: SourceFile[]): StateScenario {
  const { files, type, followsBuild, savepoint: earlier } = scenarioOf("state")[side];
  const savepoint = isExampleSavepoint(earlier) ? undefined : earlier;
  const merged = mergeFiles(files.filter(isUsersOwn), added.map(unwrapped));
  const root = merged.length > added.length ? type : undefined;
  const hasBuild = (some: SourceFile[]): boolean => some.some(({ name }) => isBuildFile(name));
  // A release that the user chose over the build's stays, when the folder is dropped again.
  const follows = hasBuild(files) || savepoint ? followsBuild : hasBuild(added) || undefined;
  return withSide(side, {
    files: merged,
    format: undefined,
    type: root,
    followsBuild: follows,
    savepoint,
  });
}

/** A folder's settings file speaks for its own side, and counts before its build. */
function withSettings(scenario: StateScenario, side: Side, settings: Settings = {}): StateScenario {
  const { backend = scenario.backend, flinkAvro = scenario[side].flinkAvro } = settings;
  const stated = (each: Side): StateSide => {
    const flink = settings[`${each}Flink`] ?? (each === side ? settings.flink : undefined);
    return flink ? { ...scenario[each], flink, followsBuild: undefined } : scenario[each];
  };
  const sides = { old: stated("old"), new: stated("new") };
  return { ...scenario, ...sides, [side]: { ...sides[side], flinkAvro }, backend };
}

/** A file that came alone is the one to look at. Of several, the answer will tell. */
function showDroppedFile(side: Side, [dropped, ...others]: SourceFile[]): void {
  if (!dropped || others.length > 0) return;
  const { text } = unwrapped(dropped);
  const fileIndex = scenarioOf("state")[side].files.findIndex(
    (file) => baseName(file.name) === baseName(dropped.name) && file.text === text,
  );
  editFile(side, fileIndex);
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

/** Gives a side the other's code and release, as the start of a change to it. */
export function copyOtherSide(side: Side): void {
  const scenario = scenarioOf("state");
  rearrangeScenario({ ...scenario, [side]: scenario[otherSide(side)] });
}

/** Asks what the upgrade alone does to the code that is running, which is the old side. */
export function askAboutUpgrade(): void {
  const scenario = scenarioOf("state");
  const next = {
    ...scenario,
    old: { ...scenario.old, flink: LAST_FLINK_1, followsBuild: undefined },
    new: { ...scenario.old, flink: NEWEST_FLINK, followsBuild: undefined },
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
