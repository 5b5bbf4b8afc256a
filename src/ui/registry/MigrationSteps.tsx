import type { ReactNode } from "react";
import type { ValueView } from "../../engine/format/value-view";
import type { ResultOf } from "../../store/results/results";
import { Prose } from "../controls/Prose";
import { Step, Timeline } from "../controls/Timeline";
import { ScrollArea } from "../layout/Pane";
import { useChosenRecord } from "../records/RecordChooser";
import { valueText } from "../records/value-text";
import { useWords } from "../words";

/** One record on its way through the migration rules, as each of them leaves it. */
export function MigrationSteps({ result }: { result: ResultOf<"registry"> }): ReactNode {
  const words = useWords();
  const { migration } = words.registry;
  const { record, chooser } = useChosenRecord(result, ({ steps }) => Boolean(steps?.length));
  if (!record) return null;
  const { steps = [], view, error } = record;
  const { reader, writer } = result.report.open;
  const hasStopped = !view?.after && steps.at(-1)?.error !== undefined;
  const lastStatus = hasStopped ? "not-reached" : "fails";
  return (
    <ScrollArea>
      {chooser}
      <Timeline>
        <Step status="done" title={migration.written(writer)}>
          <Json value={view?.before} />
        </Step>
        {steps.map((step, index) => (
          <Step
            key={index}
            status={step.error ? "fails" : "done"}
            title={migration.step(step.rule, step.from, step.to)}
          >
            {step.error ? <Prose text={words.message(step.error)} /> : <Json value={step.value} />}
          </Step>
        ))}
        <Step status={view?.after ? "done" : lastStatus} title={migration.read(reader)}>
          {error && !hasStopped ? (
            <Prose text={words.message(error)} />
          ) : (
            <Json value={view?.after} />
          )}
        </Step>
      </Timeline>
    </ScrollArea>
  );
}

function Json({ value }: { value?: ValueView }): ReactNode {
  return value && <code>{valueText(value)}</code>;
}
