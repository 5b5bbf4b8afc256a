import { create } from "zustand";
import type { Scenario } from "../engine/core/scenario";
import { removeDraft, saveDraft, type Draft } from "./drafts";
import { notify } from "./notices";
import { currentSheet, usePlayground } from "./playground";

const SAVE_AFTER_MS = 300;

/** Whether the browser refused the last save, because its storage is blocked or full. */
export const useSaveFailed = create<boolean>(() => false);

const unsaved = new Map<string, Scenario>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Writes every edit that is still waiting for its pause in the typing. */
export function saveNow(): void {
  clearTimeout(timer);
  if (unsaved.size === 0) return;
  const savedAt = Date.now();
  const results = [...unsaved].map(([id, scenario]) => saveDraft({ id, savedAt, scenario }));
  unsaved.clear();
  useSaveFailed.setState(results.includes(false));
}

export function deleteDraft(draft: Draft): void {
  removeDraft(draft.id);
  notify({ id: "draft-deleted", undo: () => saveDraft(draft) });
}

export function startAutosave(): void {
  usePlayground.subscribe((playground, previous) => {
    const { scenario, draft } = currentSheet(playground);
    if (scenario === previous.sheets[playground.kind].scenario) return;
    if (!draft?.own) {
      saveNow();
      return;
    }
    unsaved.set(draft.id, scenario);
    clearTimeout(timer);
    timer = setTimeout(saveNow, SAVE_AFTER_MS);
  });
  // A phone may end a hidden tab without any further event.
  document.addEventListener("visibilitychange", saveNow);
  window.addEventListener("pagehide", saveNow);
  window.addEventListener("beforeunload", (event) => {
    saveNow();
    if (useSaveFailed.getState()) event.preventDefault();
  });
}
