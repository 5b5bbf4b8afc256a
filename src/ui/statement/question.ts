import { create } from "zustand";
import { firstReferenceIndex } from "../../engine";
import type { SourceRange } from "../../engine/format/source";
import type { StatementScenario } from "../../engine/format/statement-scenario";
import { scenarioOf, usePlayground } from "../../store/workspace/playground";
import { useView } from "../../store/workspace/view";

/** Which pair of texts is in the editors. The report always covers both. */
export type Question = "table" | "query";

export const QUESTIONS = ["table", "query"] as const satisfies Question[];

/** A subject by its index, and one of its version's references. With neither, the DDL. */
export interface TableTab {
  subject?: number;
  reference?: number;
}

interface Arrangement {
  question: Question;
  tab: TableTab;
}

export function isEdited(scenario: StatementScenario, question: Question): boolean {
  const differs = (text: string | undefined, from: string): boolean => !!text && text !== from;
  if (question === "query") return differs(scenario.new, scenario.old);
  const hasVersions = scenario.subjects?.some(({ versions }) => versions.length > 1) ?? false;
  return hasVersions || differs(scenario.newCatalog, scenario.catalog);
}

/** A scenario opens on what it changes. */
function arrangementFor(scenario: StatementScenario, fallback: Question): Arrangement {
  const { subjects = [], catalog, newCatalog } = scenario;
  const question = QUESTIONS.findLast((each) => isEdited(scenario, each)) ?? fallback;
  const changed = subjects.findIndex(({ versions }) => versions.length > 1);
  const showsDdl = subjects.length === 0 || (changed === -1 && (newCatalog ?? catalog) !== "");
  return { question, tab: showsDdl ? {} : { subject: Math.max(0, changed) } };
}

export const useArrangement = create<Arrangement>(() =>
  arrangementFor(scenarioOf("statement"), "table"),
);

export function ask(question: Question): void {
  useArrangement.setState({ question });
}

export function openTab(tab: TableTab): void {
  useArrangement.setState({ tab });
}

/** The index that ranges give a subject's first version. */
export function firstVersionIndex({ subjects = [] }: StatementScenario, subject: number): number {
  return subjects.slice(0, subject).reduce((sum, { versions }) => sum + versions.length, 0);
}

/** The index that ranges give the first reference of a version, which is counted as they do. */
export function referenceIndex({ subjects = [] }: StatementScenario, version: number): number {
  return firstReferenceIndex(
    subjects.flatMap(({ versions }) => versions),
    version,
  );
}

function bringToFront({ input, fileIndex }: SourceRange): void {
  const scenario = scenarioOf("statement");
  if (input === "new") ask("query");
  if (input === "newCatalog") ask("table");
  if (input === "catalog" || input === "newCatalog") openTab({});
  if (input !== "versions") return;
  const subject = scenario.subjects?.findLastIndex(
    (_, at) => firstVersionIndex(scenario, at) <= fileIndex,
  );
  openTab({ subject });
}

usePlayground.subscribe(({ sheets }, previous) => {
  if (sheets.statement.serial === previous.sheets.statement.serial) return;
  useArrangement.setState(({ question }) => arrangementFor(scenarioOf("statement"), question));
});

useView.subscribe(({ reveal }, previous) => {
  if (reveal === previous.reveal || usePlayground.getState().kind !== "statement") return;
  // Only a jump to a place may change the question. Selecting a column leaves the editors as they are.
  const { question } = useArrangement.getState();
  reveal?.ranges.forEach(bringToFront);
  if (!reveal?.focus) ask(question);
});
