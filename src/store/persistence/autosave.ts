import { create } from "zustand";
import { isAttempt, type Draft } from "../workspace/draft";
import {
  draftName,
  listDrafts,
  nameDraft,
  readDraft,
  removeDraft,
  saveDraft,
  watchOtherTabs,
} from "./drafts";
import { notify } from "../workspace/notices";
import { currentSheet, markDraft, usePlayground } from "../workspace/playground";
import type { Sheet } from "../workspace/sheet";

const SAVE_AFTER_MS = 300;
/** Saving blocks the page, so a large draft waits for a pause this many times as long as its last save. */
const PAUSE_PER_SAVE = 30;
const LONGEST_PAUSE_MS = 3_000;

/** Whether the browser has refused a draft, because its storage is blocked or full. */
export const useSaveFailed = create<boolean>(() => false);

/** Edits that wait for a pause in the typing, and those that the browser has refused. */
const unsaved = new Map<string, Draft>();
let timer: ReturnType<typeof setTimeout> | undefined;
let lastSaveMs = 0;

function saveNow(): void {
  clearTimeout(timer);
  const start = performance.now();
  for (const draft of unsaved.values()) {
    if (saveDraft(draft)) unsaved.delete(draft.id);
  }
  lastSaveMs = performance.now() - start;
  useSaveFailed.setState(unsaved.size > 0);
}

/** Newest first. One that could not be stored can still be had back while the page is open. */
export function allDrafts(): Draft[] {
  const stored = listDrafts().filter(({ id }) => !unsaved.has(id));
  return [...unsaved.values(), ...stored]
    .filter((draft) => !isAttempt(draft))
    .toSorted((a, b) => b.savedAt - a.savedAt);
}

export function findDraft(id: string): Draft | undefined {
  return unsaved.get(id) ?? readDraft(id);
}

export function deleteDraft(draft: Draft): void {
  const name = draftName(draft.id);
  unsaved.delete(draft.id);
  removeDraft(draft.id);
  markDraft(draft.id, true);
  saveNow();
  const undo = (): void => {
    // An edit since then has saved it again, and is newer.
    unsaved.set(draft.id, findDraft(draft.id) ?? draft);
    nameDraft(draft.id, name);
    markDraft(draft.id, false);
    saveNow();
  };
  notify({ id: "draft-deleted", undo });
}

function saveSoon({ id, scenario, prediction, draft }: Sheet, earlier: Sheet): void {
  if (id !== earlier.id || !draft?.own || draft.isDeleted) return;
  if (scenario === earlier.scenario && prediction === earlier.prediction) return;
  // The copy of another tab's draft goes on under its name.
  if (earlier.draft && !earlier.draft.own) nameDraft(draft.id, draftName(earlier.draft.id));
  unsaved.set(draft.id, { id: draft.id, savedAt: Date.now(), scenario, prediction });
  clearTimeout(timer);
  const pause = Math.min(SAVE_AFTER_MS + PAUSE_PER_SAVE * lastSaveMs, LONGEST_PAUSE_MS);
  timer = setTimeout(saveNow, pause);
}

export function startAutosave(): void {
  usePlayground.subscribe((playground, previous) =>
    saveSoon(currentSheet(playground), previous.sheets[playground.kind]),
  );
  watchOtherTabs(markDraft);
  // A phone may end a hidden tab without any further event.
  document.addEventListener("visibilitychange", saveNow);
  window.addEventListener("pagehide", saveNow);
  window.addEventListener("beforeunload", (event) => {
    saveNow();
    if (useSaveFailed.getState()) event.preventDefault();
  });
}
