import { create } from "zustand";
import type { InputName, SourceRange } from "../../engine/format/source";

/** A request to scroll to some ranges. They are copies, so an editor can tell a new request. */
export interface Reveal {
  ranges: SourceRange[];
  /** Whether to put the text cursor there too. */
  focus: boolean;
}

/** A version's schema, its metadata and rules, or one of its references by index. */
export type VersionTab = "schema" | "rules" | number;

/** How the workspace is arranged. None of it is part of a scenario, a link or a draft. */
interface View {
  /** The file in front, for each input that has several. */
  openFile: Partial<Record<InputName, number>>;
  /** The tab in front, for each version of a subject. */
  versionTabs: Partial<Record<number, VersionTab>>;
  showsDiff: boolean;
  showsRecordsEditor: boolean;
  reveal?: Reveal;
}

export const useView = create<View>(() => ({
  openFile: {},
  versionTabs: {},
  showsDiff: false,
  showsRecordsEditor: false,
}));

export function openFile(input: InputName, fileIndex: number): void {
  useView.setState((view) => ({ openFile: { ...view.openFile, [input]: fileIndex } }));
}

export function openVersionTab(version: number, tab: VersionTab): void {
  useView.setState((view) => ({ versionTabs: { ...view.versionTabs, [version]: tab } }));
}

export function showDiff(showsDiff: boolean): void {
  useView.setState({ showsDiff });
}

export function showRecordsEditor(showsRecordsEditor: boolean): void {
  useView.setState({ showsRecordsEditor });
}

/** Brings the files that hold these ranges to the front, and scrolls to the ranges. */
export function revealRanges(ranges: SourceRange[], focus = false): void {
  for (const { input, fileIndex } of ranges) {
    if (input === "records") showRecordsEditor(true);
    else openFile(input, fileIndex);
  }
  if (focus) showDiff(false);
  useView.setState({ reveal: { ranges: structuredClone(ranges), focus } });
}

/** Opens the records editor with the text cursor in it. */
export function editRecords(): void {
  revealRanges([{ input: "records", fileIndex: 0, start: 0, end: 0 }], true);
}

export function resetView(): void {
  useView.setState({ openFile: {}, versionTabs: {}, reveal: undefined });
}
