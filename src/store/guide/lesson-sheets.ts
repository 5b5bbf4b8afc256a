import type { Scenario } from "../../engine/format/scenario";
import { FIRST_EXAMPLES } from "../../lessons/examples";
import { findDraft } from "../persistence/autosave";
import { attemptId } from "../workspace/draft";
import { dismissNotice } from "../workspace/notices";
import {
  KINDS,
  openedSheets,
  sheetOfDraft,
  show,
  switchWorkspace,
  usePlayground,
} from "../workspace/playground";
import { rearranged } from "../workspace/revise";
import { newSheet, type Sheet } from "../workspace/sheet";

/** Goes on with the lesson where it was left, on this visit or an earlier one. */
export function openLesson(lesson: string, start: Scenario): void {
  dismissNotice();
  const inWorkspace = usePlayground.getState().sheets[start.kind];
  show(inWorkspace.scenario.lesson === lesson ? inWorkspace : latestAttempt(lesson, start));
}

function latestAttempt(lesson: string, start: Scenario): Sheet {
  const attempt = findDraft(attemptId(lesson));
  return attempt ? sheetOfDraft(attempt) : newSheet(firstScenario(lesson, start));
}

/** An edit like any other, so Undo has the attempt back. */
export function restartLesson(lesson: string, start: Scenario): void {
  const sheet = usePlayground.getState().sheets[start.kind];
  dismissNotice();
  show({ ...rearranged(sheet, firstScenario(lesson, start)), prediction: "pending" });
}

function firstScenario(lesson: string, start: Scenario): Scenario {
  return { ...start, lesson, predict: true };
}

export function leaveLessons(): void {
  const { kind: shown, sheets, setAside } = usePlayground.getState();
  for (const kind of KINDS) {
    if (sheets[kind].scenario.lesson === undefined) continue;
    const work = openedSheets.get(setAside[kind] ?? "");
    show(work && work.scenario.lesson === undefined ? work : newSheet(FIRST_EXAMPLES[kind]));
  }
  switchWorkspace(shown);
}
