import { create } from "zustand";
import type { InputName, SourceRange } from "../engine/core/source";

/** A request to scroll to some ranges. Each is a new object, so asking twice scrolls twice. */
export interface Reveal {
  ranges: SourceRange[];
  /** Whether to put the text cursor there too. */
  focus: boolean;
}

/** How the workspace is arranged. None of it is part of a scenario, a link or a draft. */
interface View {
  /** The file in front, for each input that has several. */
  openFile: Partial<Record<InputName, number>>;
  showsDiff: boolean;
  showsRecordsEditor: boolean;
  reveal?: Reveal;
}

export const useView = create<View>(() => ({
  openFile: {},
  showsDiff: false,
  showsRecordsEditor: false,
}));

export function openFile(input: InputName, fileIndex: number): void {
  useView.setState((view) => ({ openFile: { ...view.openFile, [input]: fileIndex } }));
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
  useView.setState({ reveal: { ranges, focus } });
}

export function resetView(): void {
  useView.setState({ openFile: {}, reveal: undefined });
}
