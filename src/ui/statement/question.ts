import { firstReferenceIndex } from "../../engine";
import type { SourceRange } from "../../engine/format/source";
import type { StatementScenario } from "../../engine/format/statement-scenario";
import { currentSheet, scenarioOf, usePlayground } from "../../store/workspace/playground";
import type { Question, TableTab } from "../../store/workspace/sheet-view";
import { changeView, useReveal } from "../../store/workspace/view";

/** Each question has its own picture in front to begin with. */
export function ask(question: Question): void {
  if (question !== currentSheet().view.question) changeView({ question, tab: undefined });
}

export function openTab(tableTab: TableTab): void {
  changeView({ tableTab });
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

function bringToFront({ input, fileIndex }: SourceRange, isJump: boolean): void {
  const scenario = scenarioOf("statement");
  // Only a jump to a place may change the question. Selecting a column leaves the editors as they are.
  if (isJump && input === "new") ask("query");
  if (isJump && input === "newCatalog") ask("table");
  if (input === "catalog" || input === "newCatalog") openTab({});
  if (input !== "versions") return;
  const subject = scenario.subjects?.findLastIndex(
    (_, at) => firstVersionIndex(scenario, at) <= fileIndex,
  );
  openTab({ subject });
}

useReveal.subscribe(({ reveal }) => {
  if (!reveal || usePlayground.getState().kind !== "statement") return;
  for (const range of reveal.ranges) bringToFront(range, reveal.focus);
});
