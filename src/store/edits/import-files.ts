import { create } from "zustand";
import { parseScenario } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { Settings } from "../../engine/format/settings";
import type { SourceFile } from "../../engine/format/state-scenario";
import { notifyRefusal } from "../navigation/address";
import { readSavepointFiles } from "../results/savepoints";
import { extensionOf, isSchemaFile } from "./file-names";
import { notify } from "../workspace/notices";
import { currentSheet, openScenario, replaceScenario, show } from "../workspace/playground";
import { bytesOf, decode, FileRefusal, type FileEncoding, type PickedFile } from "./picked-file";
import { isWanted, readFiles, type Contents } from "./read-files";
import { withRecordsPinned } from "./record-edits";
import { savepointFilesAmong, withEarlierFiles, withSavepoint } from "./savepoint-edits";

/** Where files were dropped, and what that place makes of them. */
export interface Destination {
  /** The scenario with these sources in it. Without this, every text is taken for records. */
  place?: (sources: SourceFile[], settings?: Settings) => Scenario;
  /** Which files of a folder it has use for. If absent, the schemas. */
  takes?: (path: string) => boolean;
  /** Called once the page shows that scenario. */
  onPlaced?: (sources: SourceFile[]) => void;
  takesSavepoint?: boolean;
  /** Whether it holds the schema that wrote the records, so that those of an `.avro` file fit. */
  isWriter: boolean;
}

export const RECORDS: Destination = { takes: () => false, isWriter: true };

/** The files of the last import that were not UTF-8. */
export interface Decoded {
  files: FileEncoding[];
  /** What the import gave. Once that is edited, to import again would lose the edit. */
  scenario: Scenario;
  reread: (encoding: string) => Promise<void>;
}

export const useDecoded = create<{ decoded?: Decoded }>(() => ({}));

export function dismissDecoded(): void {
  useDecoded.setState({ decoded: undefined });
}

/** Files that are read, and the step that puts them in the page. */
interface Import {
  encodings: FileEncoding[];
  apply: () => void;
}

/** Takes all of the files or, with a notice that says why, none. */
export async function importFiles(picked: PickedFile[], to: Destination): Promise<void> {
  const ofSavepoint = new Set(savepointFilesAmong(picked));
  const files = picked.filter((file) => !ofSavepoint.has(file) && isWanted(file.path));
  if (ofSavepoint.size > 0 && !(await importSavepoint([...ofSavepoint], to))) return;
  if (ofSavepoint.size > 0 && files.length === 0) return;
  const { takes = isSchemaFile } = to;
  await runImport(files, async (encoding) => {
    const contents = await readFiles(files, {
      textIs: to.place ? "source" : "records",
      takes,
      encoding,
    });
    const isEmpty = !contents.scenario && contents.sources.length + contents.records.length === 0;
    if (isEmpty) throw new FileRefusal({ id: "no-usable-files" });
    return { encodings: contents.encodings, apply: () => place(contents, to) };
  });
}

/** Tells whether it is in, after a notice if not. */
async function importSavepoint(files: PickedFile[], to: Destination): Promise<boolean> {
  if (!to.takesSavepoint) {
    notify({ id: "savepoint-on-old" });
    return false;
  }
  try {
    const read = await readSavepointFiles(await withEarlierFiles(files));
    if (read) replaceScenario(withSavepoint(read), "imported");
    else notify({ id: "file-unreadable", fileName: files[0]?.path ?? "" });
    return read !== undefined;
  } catch (error) {
    notifyRefusal(error);
    return false;
  }
}

function place(contents: Contents, to: Destination): void {
  if (contents.scenario) {
    openScenario(contents.scenario);
    return;
  }
  const { sources, warnings } = contents;
  const scenario =
    (sources.length > 0 && to.place?.(sources, contents.settings)) || currentSheet().scenario;
  const texts = [...contents.records, ...(to.isWriter ? contents.containedRecords : [])];
  const records = texts.length > 0 ? texts.join("\n") : scenario.records;
  const next = { ...scenario, records };
  const { allow, failOn } = contents.settings ?? {};
  const reason = allow?.length || failOn ? "imported-with-gate" : "imported";
  // The state that is open says nothing about records that come with sources of their own.
  replaceScenario(sources.length > 0 ? next : withRecordsPinned(next), reason, warnings[0]);
  to.onPlaced?.(sources);
}

/** Opens a `.json` file that Share has saved. */
export async function importScenario(files: PickedFile[]): Promise<void> {
  const saved = files.find(({ path }) => extensionOf(path) === "json");
  if (!saved) {
    notify({ id: savepointFilesAmong(files).length > 0 ? "savepoint-on-old" : "drop-on-editor" });
    return;
  }
  await runImport([saved], async (encoding) => {
    const { text, encodings } = await decode(saved.path, await bytesOf(saved), encoding);
    const scenario = parseScenario(text);
    return { encodings, apply: () => openScenario(scenario) };
  });
}

/** `again` is for a second reading, which takes the place of the first. */
async function runImport(
  files: PickedFile[],
  read: (encoding: string | undefined) => Promise<Import>,
  again?: { encoding: string; undo: () => void },
): Promise<void> {
  try {
    const { encodings, apply } = await read(again?.encoding);
    again?.undo();
    const before = currentSheet();
    apply();
    const reread = (encoding: string): Promise<void> =>
      runImport(files, read, { encoding, undo: () => show(before) });
    const decoded = { files: encodings, scenario: currentSheet().scenario, reread };
    useDecoded.setState({ decoded: encodings.length > 0 ? decoded : undefined });
  } catch (error) {
    if (error instanceof FileRefusal) notify(error.notice);
    else notifyRefusal(error, files[0]?.path);
  }
}
