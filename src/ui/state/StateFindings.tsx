import type { ReactNode } from "react";
import type { Finding } from "../../engine/format/finding";
import { showOperator, showState } from "../../store/edits/job-edits";
import { listedStates, shownStateId } from "../../display/listed-states";
import type { ResultOf } from "../../store/results/results";
import { useSelection } from "../../store/results/selection";
import { sideLeftAsExample } from "../../store/edits/example-side";
import type { FindingOwner } from "../findings/FindingCard";
import { FindingsPane } from "../findings/FindingsPane";
import { useWords, type Words } from "../words";
import { BuildNote } from "./BuildNote";
import { SavepointJobChoice } from "./SavepointJobChoice";
import { EvidenceNote, ExampleSideNote, MissingTypes, SkippedJobNote } from "./StateNotes";

export function StateFindings({ result }: { result: ResultOf<"state"> }): ReactNode {
  const words = useWords();
  const { report } = result;
  const selected = useSelection(({ operator }) => operator);
  const exampleSide = sideLeftAsExample(result.scenario);
  return (
    <FindingsPane
      result={result}
      findings={nearestFirst(result, selected)}
      ownerOf={(finding) => ownerOf(finding, result, words)}
      lead={
        <>
          {exampleSide && <ExampleSideNote side={exampleSide} />}
          <SavepointJobChoice result={result} />
          {report.skipsJob && <SkippedJobNote />}
          <MissingTypes report={report} />
        </>
      }
      notes={
        <>
          <BuildNote result={result} />
          <EvidenceNote report={report} />
        </>
      }
    />
  );
}

function ownerOf(
  finding: Finding,
  { report, operators }: ResultOf<"state">,
  words: Words,
): FindingOwner | undefined {
  const state = listedStates(report).find(({ id }) => id === finding.state);
  if (state) {
    const { stateNamed, typeNamed } = words.state;
    const name = (report.types?.includes(state) ? typeNamed : stateNamed)(
      operators.stateName(state.id),
    );
    return { name, isOpen: state.shown, open: () => showState(state) };
  }
  const operator = operators.operator(finding.operator);
  return (
    operator && {
      name: words.job.operatorNamed(operators.nameOf(operator.key) ?? ""),
      isOpen: false,
      open: () => showOperator(operator, operators),
    }
  );
}

/** The other panes are about one job, operator and state, so the findings on those come first. */
function nearestFirst({ report, operators }: ResultOf<"state">, selected?: string): Finding[] {
  const shown = shownStateId(report);
  function distanceOf({ state, operator }: Finding): number {
    if (operators.isElsewhere(operator)) return 3;
    if (state !== undefined && state !== shown) return 2;
    return selected !== undefined && operator === selected ? 0 : 1;
  }
  return report.findings.toSorted((a, b) => distanceOf(a) - distanceOf(b));
}
