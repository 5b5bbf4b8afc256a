import * as v from "valibot";
import { create } from "zustand";
import type { Risk } from "../../engine/format/risk";
import type { Scenario } from "../../engine/format/scenario";
import { currentSheet, editScenario, show } from "../workspace/playground";
import { readStored, writeStored } from "../browser/storage";

const PROGRESS_KEY = "lessons";

const storedProgress = v.fallback(v.object({ version: v.literal(1), done: v.array(v.string()) }), {
  version: 1,
  done: [],
});

function storedAsDone(): string[] {
  return v.parse(storedProgress, readStored("localStorage", PROGRESS_KEY)).done;
}

/** The lessons that have been passed. Where storage is blocked, it lasts as long as the page. */
export const useProgress = create<{ done: string[] }>(() => ({ done: storedAsDone() }));

export function markDone(lesson: string): void {
  // Read again, since another tab may have passed a lesson meanwhile.
  const done = [...new Set([...storedAsDone(), ...useProgress.getState().done, lesson])];
  useProgress.setState({ done });
  writeStored("localStorage", PROGRESS_KEY, { version: 1, done });
}

/** The scenario as it stood when the last prediction was made. */
export const usePredicted = create<{ scenario?: Scenario }>(() => ({}));

/** Hides the result, as the teacher's readers will find it. */
export function previewQuestion(): void {
  show({ ...currentSheet(), prediction: "pending" });
}

export function predict(prediction: Risk): void {
  usePredicted.setState({ scenario: currentSheet().scenario });
  show({ ...currentSheet(), prediction });
}

/** An attempt at a lesson that gets a note becomes the teacher's own scenario. */
export function editNote(keys: Pick<Scenario, "title" | "note" | "predict">): void {
  editScenario({ ...currentSheet().scenario, lesson: undefined, ...keys });
  if (!currentSheet().scenario.predict) show({ ...currentSheet(), prediction: undefined });
}
