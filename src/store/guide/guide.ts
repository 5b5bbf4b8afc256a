import * as v from "valibot";
import { create } from "zustand";
import type { Scenario } from "../../engine/format/scenario";
import { leaveLessons, openLesson } from "./lesson-sheets";
import { currentSheet, usePlayground } from "../workspace/playground";

/** What the side panel shows. The browser's history keeps it, so it is checked as it comes back. */
export const guideView = v.variant("id", [
  // `unknown` is an id that an address asked for in vain.
  v.object({ id: v.literal("lessons"), unknown: v.optional(v.string()) }),
  v.object({ id: v.literal("lesson"), lesson: v.string() }),
  v.object({ id: v.literal("rules"), rule: v.optional(v.string()) }),
  v.object({ id: v.literal("note") }),
  v.object({ id: v.literal("note-form") }),
  v.object({ id: v.literal("closed") }),
]);

export type GuideView = v.InferOutput<typeof guideView>;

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

export function chosenGuide(): GuideView | undefined {
  return useChoice.getState().chosen;
}

/** The address of what the panel shows, which is empty for a note or a closed panel. */
export function guideAddress(): string {
  return addressOf(chosenGuide() ?? ownView(currentSheet().scenario)) ?? "";
}

export function onGuideChange(listener: () => void): void {
  useChoice.subscribe(listener);
}

/** A scenario that brings a lesson or a note shows it as it opens. */
export function startGuide(): void {
  usePlayground.subscribe((playground, previous) => {
    const { scenario, id } = currentSheet(playground);
    if (id === currentSheet(previous).id) return;
    if (chosenGuide()?.id === "closed" || ownView(scenario).id !== "closed") showGuide();
  });
}
