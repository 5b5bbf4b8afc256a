import type { Lesson } from "../lessons/lesson";

export interface LessonText<GoalId extends string = string> {
  title: string;
  /** What a newcomer must know first. Only a lesson that opens a subject has one. */
  primer?: string[];
  /** What has changed. It must not give the answer away. */
  story: string;
  /** Shown after the prediction. */
  why: string;
  /** Neighbouring rules, and where the real system departs from its documentation. */
  more: string[];
  task: string;
  goals: Record<GoalId, string>;
  /** From a nudge to the answer. */
  hints: string[];
  mistakes?: Record<string, string>;
  /** Introduces the lesson's `jobCode`. */
  jobCode?: string;
}

/** The words for one track of lessons. */
export type LessonTexts<Track extends Record<string, Lesson>> = {
  [Id in keyof Track]: LessonText<keyof Track[Id]["goals"] & string>;
};
