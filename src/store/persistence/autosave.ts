import { create } from "zustand";
import type { Draft } from "../workspace/draft";
import { listDrafts, removeDraft, saveDraft } from "./drafts";
import { notify } from "../workspace/notices";
import { currentSheet, usePlayground } from "../workspace/playground";

const SAVE_AFTER_MS = 300;

/** Whether the browser has refused a draft, because its storage is blocked or full. */
export const useSaveFailed = create<boolean>(() => false);

/** Edits that wait for a pause in the typing, and those that the browser has refused. */
const unsaved = new Map<string, Draft>();
let timer: ReturnType<typeof setTimeout> | undefined;

function saveNow(): void {
  clearTimeout(timer);
  for (const draft of unsaved.values()) {
    if (saveDraft(draft)) unsaved.delete(draft.id);
  }
  useSaveFailed.setState(unsaved.size > 0);
}

/** Newest first. One that could not be stored can still be had back while the page is open. */
export function allDrafts(): Draft[] {
  const stored = listDrafts().filter(({ id }) => !unsaved.has(id));
  return [...unsaved.values(), ...stored].toSorted((a, b) => b.savedAt - a.savedAt);
}

export function deleteDraft(draft: Draft): void {
  unsaved.delete(draft.id);
  removeDraft(draft.id);
  saveNow();
  const undo = (): void => {
    unsaved.set(draft.id, draft);
    saveNow();
  };
  notify({ id: "draft-deleted", undo });
}

export function startAutosave(): void {
  usePlayground.subscribe((playground, previous) => {
    const { scenario, draft } = currentSheet(playground);
    if (!draft?.own || scenario === previous.sheets[playground.kind].scenario) return;
    unsaved.set(draft.id, { id: draft.id, savedAt: Date.now(), scenario });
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
