import { positionAt } from "../../engine";
import type { FieldRow } from "../../engine/format/field-map";
import type { Finding } from "../../engine/format/finding";
import type { SourceRange } from "../../engine/format/source";
import type { StateScenario } from "../../engine/format/state-scenario";
import { namesakesAmong } from "../workspace/file-pairs";
import { firstChange } from "../workspace/first-change";
import { currentSheet } from "../workspace/playground";
import type { View } from "../workspace/sheet-view";
import { revealRanges } from "../workspace/view";
import { otherSide, SIDES, type Side } from "../../display/field-index";
import { useResults } from "./results";

/** Once new texts have their first answer, both editors go to what it is about. */
export function startOpeningOnFindings(): void {
  let openedSerial: number | undefined;
  useResults.subscribe(({ result }) => {
    const { scenario, serial, view } = currentSheet();
    if (result?.serial !== serial || serial === openedSerial) return;
    openedSerial = serial;
    // A lesson chooses its own lines, and someone who types has chosen theirs.
    if (scenario.kind !== "state" || scenario.lesson !== undefined || isTyping()) return;
    const ranges = openingRanges(scenario, result.report.findings, view);
    revealRanges(ranges.length > 0 ? ranges : typeRanges(result.report.fields, view));
  });
}

/** Where nothing has changed, the type that the field map shows is what there is to look at. */
function typeRanges(root: FieldRow, { openFile }: View): SourceRange[] {
  return SIDES.flatMap((side) => (openFile[side] === undefined && root[side]?.range) || []);
}

function isTyping(): boolean {
  const { serial, revisions } = currentSheet();
  return revisions.undo.at(-1)?.serial === serial;
}

/** The worst finding on both sides, or else the first change. A file that was chosen stays in front. */
export function openingRanges(
  scenario: StateScenario,
  findings: Finding[],
  view: View,
): SourceRange[] {
  const isInFront = ({ input, fileIndex }: SourceRange): boolean =>
    (view.openFile[input] ?? fileIndex) === fileIndex;
  for (const finding of findings.filter(({ warning }) => !warning)) {
    const ranges = SIDES.flatMap((side) => rangeOn(side, finding, scenario) ?? []);
    if (ranges.length > 0 && ranges.every(isInFront)) return ranges;
  }
  return firstChange(scenario, view);
}

/** A finding on one side alone, such as an added field, has the same line of the namesake on the other. */
function rangeOn(side: Side, finding: Finding, scenario: StateScenario): SourceRange | undefined {
  const own = finding[side];
  if (own) return own.input === side ? own : undefined;
  const opposite = finding[otherSide(side)];
  if (!opposite) return undefined;
  const [files, others] = [scenario[side].files, scenario[otherSide(side)].files];
  const fileIndex = namesakesAmong(others, files)[opposite.fileIndex];
  if (fileIndex === undefined) return undefined;
  const { line } = positionAt(others[opposite.fileIndex]?.text ?? "", opposite.start);
  const linesBefore = (files[fileIndex]?.text ?? "").split(/(?<=\n)/).slice(0, line - 1);
  const start = linesBefore.join("").length;
  return { input: side, fileIndex, start, end: start };
}
