import { create } from "zustand";
import type { InputName, SourceRange } from "../../engine/format/source";
import { currentSheet, show, usePlayground } from "./playground";
import type { VersionTab, View } from "./sheet-view";

export type { VersionTab };

/** A request to scroll to some ranges. They are copies, so an editor can tell a new request. */
export interface Reveal {
  ranges: SourceRange[];
  /** Whether to put the text cursor there too. */
  focus: boolean;
}

export const useReveal = create<{ reveal?: Reveal }>(() => ({}));

export function useView<Part>(select: (view: View) => Part): Part {
  return usePlayground((playground) => select(currentSheet(playground).view));
}

export function changeView(changes: Partial<View>): void {
  const sheet = currentSheet();
  show({ ...sheet, view: { ...sheet.view, ...changes } });
}

export function openFile(input: InputName, fileIndex: number): void {
  const { openFile: open } = currentSheet().view;
  if ((open[input] ?? 0) !== fileIndex) changeView({ openFile: { ...open, [input]: fileIndex } });
}

/** Brings a file to the front as the user's choice, with the text cursor at its start. */
export function editFile(input: InputName, fileIndex: number): void {
  changeView({ openFile: { ...currentSheet().view.openFile, [input]: fileIndex } });
  revealRanges([{ input, fileIndex, start: 0, end: 0 }], true);
}

export function openVersionTab(version: number, tab: VersionTab): void {
  changeView({ versionTabs: { ...currentSheet().view.versionTabs, [version]: tab } });
}

export function showDiff(showsDiff: boolean): void {
  changeView({ showsDiff });
}

export function showRecordsEditor(showsRecordsEditor: boolean): void {
  changeView({ showsRecordsEditor });
}

/** Brings the files that hold these ranges to the front, and scrolls to the ranges. */
export function revealRanges(ranges: SourceRange[], focus = false): void {
  for (const { input, fileIndex } of ranges) {
    if (input === "records") showRecordsEditor(true);
    else openFile(input, fileIndex);
    if (focus && input === "old" && hasSavepoint()) changeView({ showsOldSource: true });
  }
  if (focus) showDiff(false);
  useReveal.setState({ reveal: { ranges: structuredClone(ranges), focus } });
}

function hasSavepoint(): boolean {
  const { scenario } = currentSheet();
  return scenario.kind === "state" && scenario.old.savepoint !== undefined;
}

/** Opens the records editor with the text cursor in it. */
export function editRecords(): void {
  revealRanges([{ input: "records", fileIndex: 0, start: 0, end: 0 }], true);
}

export function clearReveal(): void {
  useReveal.setState({ reveal: undefined });
}
