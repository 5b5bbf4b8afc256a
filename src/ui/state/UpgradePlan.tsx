import {
  ArrowUpRight,
  CircleCheck,
  CircleQuestionMark,
  OctagonX,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import type { UpgradeFate, UpgradeStep } from "../../engine/format/repository-report";
import { showState } from "../../store/edits/job-edits";
import { SIDES } from "../../display/field-index";
import { listedStates } from "../../display/listed-states";
import type { ResultOf } from "../../store/results/results";
import { changeView, revealRanges } from "../../store/workspace/view";
import { Button } from "../controls/Button";
import { Card, CardAdvice, CardSubject } from "../controls/Card";
import { Prose } from "../controls/Prose";
import { ScrollArea } from "../layout/Pane";
import type { Tone } from "../tone";
import { useWords } from "../words";

const LOOKS: Record<UpgradeFate, { tone: Tone; icon: LucideIcon }> = {
  keeps: { tone: "none", icon: CircleCheck },
  migrates: { tone: "none", icon: ArrowUpRight },
  rewrite: { tone: "fails", icon: OctagonX },
  unknown: { tone: "unknown", icon: CircleQuestionMark },
};

/** What another release of Flink does to each state, with what is to be done first. */
export function UpgradePlan({ result }: { result: ResultOf<"state"> }): ReactNode {
  return (
    <ScrollArea>
      <ul>
        {result.report.upgradePlan?.map((step, index) => (
          <Step key={index} step={step} result={result} />
        ))}
      </ul>
    </ScrollArea>
  );
}

function Step({ step, result }: { step: UpgradeStep; result: ResultOf<"state"> }): ReactNode {
  const words = useWords();
  const { id, type, fate, finding, reason } = step;
  const cause = finding === undefined ? undefined : result.report.findings[finding];
  const state = listedStates(result.report).find((each) => each.id === id);
  const owner = result.operators.nameOf(cause?.operator) ?? words.job.unchecked.wholeJob;
  const name = state ? result.operators.stateName(id) : type || id || owner;
  const why = cause
    ? words.state.plan.because(words.finding(cause).title, cause.path)
    : words.message(reason);

  function choose(): void {
    if (state) showState(state);
    revealRanges(SIDES.flatMap((side) => cause?.[side] ?? []));
  }

  return (
    <Card
      {...LOOKS[fate]}
      // The click reaches the card. The button is there for the keyboard.
      title={<button type="button">{name}</button>}
      tag={words.state.plan.fates[fate]}
      data-lit={state?.shown}
      onClick={choose}
    >
      <CardSubject>
        {type && !name.endsWith(type) && `${type} · `}
        <Prose text={why} />
      </CardSubject>
      {fate === "rewrite" && type && (
        <CardAdvice>
          <Button variant="outlined" onClick={() => changeView({ tab: "migration" })}>
            {words.state.plan.showJob}
          </Button>
        </CardAdvice>
      )}
    </Card>
  );
}
