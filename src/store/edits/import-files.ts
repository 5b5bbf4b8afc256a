import { create } from "zustand";
import { parseScenario } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { SourceFile } from "../../engine/format/state-scenario";
import { notifyRefusal } from "../navigation/address";
import { extensionOf } from "./file-names";
import { notify } from "../workspace/notices";
import { currentSheet, openScenario, replaceScenario, show } from "../workspace/playground";
import {
  bytesOf,
  decode,
  FileRefusal,
  isWanted,
  readFiles,
  type Contents,
  type FileEncoding,
  type PickedFile,
} from "./read-files";
import { withRecordsPinned } from "./record-edits";

/** Where files were dropped, and what that place makes of them. */
export interface Destination {
  /** The scenario with these sources in it. Without this, every text is taken for records. */
  place?: (sources: SourceFile[]) => Scenario;
  /** Called once the page shows that scenario. */
  onPlaced?: (sources: SourceFile[]) => void;
  /** Whether it holds the schema that wrote the records, so that those of an `.avro` file fit. */
  isWriter: boolean;
}

export const RECORDS: Destination = { isWriter: true };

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
  const files = picked.filter(({ path }) => isWanted(path));
  if (files.length === 0) {
    notify({ id: "no-usable-files" });
    return;
  }
  await runImport(files, async (encoding) => {
    const contents = await readFiles(files, to.place ? "source" : "records", encoding);
    return { encodings: contents.encodings, apply: () => place(contents, to) };
  });
}

function place(contents: Contents, to: Destination): void {
  if (contents.scenario) {
    openScenario(contents.scenario);
    return;
  }
  const { sources, warnings } = contents;
  const scenario = (sources.length > 0 && to.place?.(sources)) || currentSheet().scenario;
  const texts = [...contents.records, ...(to.isWriter ? contents.containedRecords : [])];
  const records = texts.length > 0 ? texts.join("\n") : scenario.records;
  const next = { ...scenario, records };
  // The state that is open says nothing about records that come with sources of their own.
  replaceScenario(sources.length > 0 ? next : withRecordsPinned(next), "imported", warnings[0]);
  to.onPlaced?.(sources);
}

/** Opens a `.json` file that Share has saved. */
export async function importScenario(files: PickedFile[]): Promise<void> {
  const saved = files.find(({ path }) => extensionOf(path) === "json");
  if (!saved) {
    notify({ id: "drop-on-editor" });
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
