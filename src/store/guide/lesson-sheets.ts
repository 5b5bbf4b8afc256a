import type { Scenario } from "../../engine/format/scenario";
import { FIRST_EXAMPLES } from "../../lessons/examples";
import { dismissNotice } from "../workspace/notices";
import {
  KINDS,
  newSheet,
  show,
  switchWorkspace,
  usePlayground,
  type Kind,
  type Sheet,
} from "../workspace/playground";
import { newestDrafts } from "../persistence/session";

/** What each workspace showed before a lesson took its place. */
const setAside = new Map<Kind, Sheet>();

/** Goes on with the lesson if its workspace already has it. */
export function openLesson(lesson: string, start: Scenario): void {
  const isOpen = usePlayground.getState().sheets[start.kind].scenario.lesson === lesson;
  if (isOpen) switchWorkspace(start.kind);
  else restartLesson(lesson, start);
}

/** Like an example, a lesson gets a draft of its own when it is first edited. */
export function restartLesson(lesson: string, start: Scenario): void {
  const previous = usePlayground.getState().sheets[start.kind];
  if (previous.scenario.lesson === undefined) setAside.set(start.kind, previous);
  dismissNotice();
  show(newSheet({ ...start, lesson, predict: true }));
}

export function leaveLessons(): void {
  const { kind: shown, sheets } = usePlayground.getState();
  for (const kind of KINDS) {
    if (sheets[kind].scenario.lesson === undefined) continue;
    const newestDraft = newestDrafts().find(({ scenario }) => scenario.kind === kind);
    show(setAside.get(kind) ?? newestDraft ?? newSheet(FIRST_EXAMPLES[kind]));
    setAside.delete(kind);
  }
  switchWorkspace(shown);
}
