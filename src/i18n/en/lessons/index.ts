import type { Risk } from "../../../engine/format/risk";
import type { Scenario } from "../../../engine/format/scenario";
import type { TrackId } from "../../../lessons";
import type { Glossary } from "../../glossary";
import { glossary } from "../glossary";
import { code } from "../words";
import { avroLessons } from "./avro";
import { jobLessons } from "./jobs";
import { keyAndKryoLessons } from "./keys-and-kryo";
import { pojoLessons } from "./pojo";
import { registryLessons } from "./registry";
import { savepointLessons } from "./savepoints";
import { statementLessons } from "./statements";

const tracks: Record<TrackId, string> = {
  pojo: "POJO state",
  "keys-and-kryo": "Keys and Kryo",
  jobs: "Operators and uids",
  avro: "Avro state",
  savepoints: "Real savepoints",
  registry: "Registry levels",
  statements: "SQL statements",
};

const questions: Record<Scenario["kind"], string> = {
  state: "What happens when Flink restores the savepoint?",
  registry: "What happens when the last version is registered?",
  statement: "What does this change do?",
};

const choices: Record<Scenario["kind"], Record<Risk, string>> = {
  state: {
    none: "It restores, and every value is kept",
    "changes-data": "It restores, but values are lost or altered",
    unknown: "Nobody can tell, not even Flink",
    fails: "It fails, or some records cannot be read",
  },
  registry: {
    none: "It is accepted, and the level’s promise holds",
    "changes-data": "It is accepted, but values are lost or altered",
    unknown: "It is accepted, but nobody can tell what is read",
    fails: "It is rejected, or fails to read what it should",
  },
  statement: {
    none: "Nothing breaks, and the results stay right",
    "changes-data": "It runs, but results are lost or altered",
    unknown: "Nobody can tell",
    fails: "A statement breaks, or is refused",
  },
};

/** The words of lessons, predictions and teachers' notes. They load when one is first shown. */
export const lessons = {
  tracks,
  glossary: glossary as Glossary,
  texts: {
    ...pojoLessons,
    ...keyAndKryoLessons,
    ...jobLessons,
    ...avroLessons,
    ...savepointLessons,
    ...registryLessons,
    ...statementLessons,
  },
  list: {
    intro: "Predict what a change does, see the answer, and then mend it in the real editors.",
    progress: (done: number, all: number): string => `${done} of ${all} done`,
    done: "done",
    glossary: "Glossary",
    unknown: (id: string): string => `There is no lesson ${code(id)}. Here are all of them.`,
  },
  lesson: {
    all: "All lessons",
    place: (track: string, number: number, all: number): string => `${track} · ${number} of ${all}`,
    more: "Good to know",
    inJob: "In your job",
    task: "Your turn",
    editIn: (editor: string): string => `Edit “${editor}”, the outlined editor`,
    editors: { new: "New", newStatement: "New statement", newTables: "New tables" },
    notRun:
      "The lesson could not run your code to check it. It runs a plain getter, or one SELECT with comparisons and sums. Try a simpler form.",
    safe: "The answer is green",
    onlyLeft: (title: string): string => `Nothing is left to warn of but “${title}”`,
    met: "met",
    unmet: "not yet met",
    givensChanged:
      "The old side and the settings are part of the question. Put them back, or start again.",
    firstHint: "Show a hint",
    nextHint: "Another hint",
    restart: "Start again",
    passed: "That works. Well done!",
    next: "Next lesson",
  },
  prediction: {
    questions,
    choices,
    hidden: "The result is hidden until you have predicted it.",
    prompt: "Read the change, and then choose your prediction under the editors.",
    right: "You predicted it.",
    wrong: "Not quite.",
    yours: (choice: string): string => `You chose “${choice}”.`,
    corrected: (choice: string, answer: string): string =>
      `You chose “${choice}”; the answer is “${answer}”.`,
    answer: (choice: string): string => `${choice}.`,
  },
  note: {
    intro: "All of this is kept in the scenario’s link, file and draft.",
    title: "Title",
    note: "Note",
    predict: "Hide the result until the reader has predicted it",
    preview: "Preview the question",
    edit: "Edit the note",
    done: "Done",
  },
};

/** What another language's lesson words must satisfy. */
export type LessonWords = typeof lessons;
