import { create } from "zustand";
import type { Source } from "../../engine/format/source";

type Place = Pick<Source, "input" | "fileIndex">;

/** The text that the task in view asks the learner to change. */
const useTaskEditor = create<{ place?: Place }>(() => ({}));

export function outlineEditor(place: Place | undefined): void {
  useTaskEditor.setState({ place });
}

export function useIsTaskEditor({ input, fileIndex }: Place): boolean {
  return useTaskEditor(({ place }) => place?.input === input && place.fileIndex === fileIndex);
}
