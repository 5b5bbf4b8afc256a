import type { Lesson } from "./lesson";
import { AVRO_LESSONS } from "./tracks/avro";
import { JOB_LESSONS } from "./tracks/jobs";
import { KEY_AND_KRYO_LESSONS } from "./tracks/keys-and-kryo";
import { POJO_LESSONS } from "./tracks/pojo";
import { REGISTRY_LESSONS } from "./tracks/registry";
import { SAVEPOINT_LESSONS } from "./tracks/savepoints";
import { STATEMENT_LESSONS } from "./tracks/statements";

/** In the order in which they are taught. */
export const TRACKS = {
  pojo: POJO_LESSONS,
  "keys-and-kryo": KEY_AND_KRYO_LESSONS,
  jobs: JOB_LESSONS,
  avro: AVRO_LESSONS,
  savepoints: SAVEPOINT_LESSONS,
  registry: REGISTRY_LESSONS,
  statements: STATEMENT_LESSONS,
};

/** By id. An id is a lesson's address, so it is never renamed or reused. */
export const LESSONS = {
  ...POJO_LESSONS,
  ...KEY_AND_KRYO_LESSONS,
  ...JOB_LESSONS,
  ...AVRO_LESSONS,
  ...SAVEPOINT_LESSONS,
  ...REGISTRY_LESSONS,
  ...STATEMENT_LESSONS,
} satisfies Record<string, Lesson>;

export type TrackId = keyof typeof TRACKS;
export type LessonId = keyof typeof LESSONS;

export const TRACK_IDS = Object.keys(TRACKS) as TrackId[];
export const LESSON_IDS = Object.keys(LESSONS) as LessonId[];

export function lessonsIn(track: TrackId): LessonId[] {
  return Object.keys(TRACKS[track]) as LessonId[];
}

export function isLessonId(id: string): id is LessonId {
  return Object.hasOwn(LESSONS, id);
}
