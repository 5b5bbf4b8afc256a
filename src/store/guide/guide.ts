import { create } from "zustand";
import type { Scenario } from "../../engine/format/scenario";
import { leaveLessons, openLesson } from "./lesson-sheets";
import { currentSheet, usePlayground } from "../workspace/playground";

/** What the side panel shows. */
export type GuideView =
  /** `unknown` is an id that an address asked for in vain. */
  | { id: "lessons"; unknown?: string }
  | { id: "lesson"; lesson: string }
  | { id: "rules"; rule?: string }
  | { id: "note" }
  | { id: "note-form" }
  | { id: "closed" };

/** These are public for good: `#lessons`, `#lesson/ID`, `#rules` and `#rule/ID`. */
const ADDRESS = /^#(?:lessons|rules|lesson\/(.*)|rule\/(.*))$/;

/** What the user has opened. It lies over the panel that the scenario brings along. */
const useChoice = create<{ chosen?: GuideView }>(() => ({}));

function ownView({ lesson, title, note, predict }: Scenario): GuideView {
  if (lesson !== undefined) return { id: "lesson", lesson };
  return { id: title?.trim() || note?.trim() || predict ? "note" : "closed" };
}

export function useGuideView(): GuideView {
  const chosen = useChoice((choice) => choice.chosen);
  const scenario = usePlayground((playground) => currentSheet(playground).scenario);
  return chosen ?? ownView(scenario);
}

/** With no view, goes back to the scenario's own lesson or note, if it has one. */
export function showGuide(view?: GuideView): void {
  useChoice.setState({ chosen: view });
}

/** Closing the rules uncovers the lesson or note beneath. Closing lessons brings back the work. */
export function closeGuide({ id }: GuideView): void {
  if (id === "lesson" || id === "lessons") leaveLessons();
  showGuide(id === "note" ? { id: "closed" } : undefined);
}

export function addressOf(view: GuideView): string | undefined {
  if (view.id === "lessons") return "#lessons";
  if (view.id === "lesson") return `#lesson/${view.lesson}`;
  if (view.id !== "rules") return undefined;
  return view.rule === undefined ? "#rules" : `#rule/${view.rule}`;
}

export function isGuideAddress(fragment: string): boolean {
  return ADDRESS.test(fragment);
}

export async function openGuideAddress(fragment: string): Promise<void> {
  const [, lesson, rule] = ADDRESS.exec(fragment) ?? [];
  if (lesson === undefined) {
    showGuide(fragment === "#lessons" ? { id: "lessons" } : { id: "rules", rule });
    return;
  }
  // If the lessons do not load, the list's own boundary says so.
  const lessons = await import("../../lessons").catch(() => undefined);
  if (!lessons?.isLessonId(lesson)) {
    showGuide({ id: "lessons", unknown: lesson });
    return;
  }
  openLesson(lesson, lessons.LESSONS[lesson].start);
  showGuide();
}

/** Keeps the panel in step with the scenario, and the address bar with the panel. */
export function startGuide(): void {
  usePlayground.subscribe((playground, previous) => {
    const { scenario, serial } = currentSheet(playground);
    const isAnother = serial !== currentSheet(previous).serial;
    const wasClosed = useChoice.getState().chosen?.id === "closed";
    if (isAnother && (wasClosed || ownView(scenario).id !== "closed")) showGuide();
    showAddress();
  });
  useChoice.subscribe(showAddress);
}

function showAddress(): void {
  const address = addressOf(useChoice.getState().chosen ?? ownView(currentSheet().scenario));
  const isInStep =
    address === undefined ? !isGuideAddress(location.hash) : address === location.hash;
  if (!isInStep)
    history.replaceState(null, "", location.pathname + location.search + (address ?? ""));
}
