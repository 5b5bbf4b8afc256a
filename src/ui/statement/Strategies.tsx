import { CircleQuestionMark, Star } from "lucide-react";
import type { ReactNode } from "react";
import { EXAMPLE_RESTART } from "../../engine";
import type { Risk } from "../../engine/format/risk";
import type { Scenario } from "../../engine/format/scenario";
import type { Reason, Strategy, StrategyFit } from "../../engine/format/statement-report";
import { useScenario } from "../../store/workspace/playground";
import type { ResultOf } from "../../store/results/results";
import { setStatementOptions } from "../../store/edits/statement-edits";
import { changeView, useView } from "../../store/workspace/view";
import { Badge } from "../controls/Badge";
import { Prose } from "../controls/Prose";
import { TextField } from "../controls/TextField";
import { PlaceLink } from "../editor/PlaceLink";
import { EmptyNote, ScrollArea } from "../layout/Pane";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import { SqlBlock } from "./SqlBlock";
import styles from "./Strategies.module.css";

const TONES: Record<StrategyFit, Risk> = {
  fits: "none",
  "has-cost": "changes-data",
  "does-not-fit": "fails",
};

/** The five ways to replace the statement. The recommended one is open to begin with. */
export function Strategies({
  result: { report, scenario },
}: {
  result: ResultOf<"statement">;
}): ReactNode {
  const { strategies: words } = useWords().statement;
  const chosen = useView((view) => view.strategy);
  const { strategies, recommended } = report;
  const open = strategies.find(({ id }) => id === (chosen ?? recommended)) ?? strategies[0];
  if (!open) return <EmptyNote>{words.none}</EmptyNote>;
  return (
    <div className={styles.frame}>
      <div className={styles.view}>
        <div className={styles.list} role="group" aria-label={words.title}>
          {strategies.map(({ id, fit }) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === open.id}
              data-strategy={id}
              onClick={() => changeView({ strategy: id })}
            >
              <span className={styles.name}>{words.names[id]}</span>
              <Badge tone={TONES[fit]} icon={RISK_ICONS[TONES[fit]]}>
                {words.fits[fit]}
              </Badge>
              {id === recommended && (
                <Badge tone="info" icon={Star}>
                  {words.recommended}
                </Badge>
              )}
            </button>
          ))}
        </div>
        <Details key={open.id} strategy={open} scenario={scenario} />
      </div>
    </div>
  );
}

function Details({ strategy, scenario }: { strategy: Strategy; scenario: Scenario }): ReactNode {
  const words = useWords();
  const own = words.statement.strategies;
  const { id, reasons, steps } = strategy;
  return (
    <ScrollArea className={styles.details} role="region" aria-label={own.names[id]}>
      <div>
        <ul className={styles.reasons}>
          {reasons.map((reason, index) => (
            <ReasonLine key={index} reason={reason} scenario={scenario} />
          ))}
        </ul>
        <StartInput strategy={strategy} />
        <p className={styles.evidence}>{own.evidence}</p>
      </div>
      {steps.length > 0 && (
        <ol className={styles.steps} aria-label={own.steps}>
          {steps.map((step, index) => (
            <li key={index}>
              <Prose text={words.message(step)} />
              {step.sql && <SqlBlock sql={step.sql} />}
            </li>
          ))}
        </ol>
      )}
    </ScrollArea>
  );
}

function ReasonLine({ reason, scenario }: { reason: Reason; scenario: Scenario }): ReactNode {
  const words = useWords();
  const own = words.statement.strategies;
  const { id, fit, range, unconfirmed } = reason;
  const Icon = RISK_ICONS[TONES[fit]];
  return (
    <li data-tone={TONES[fit]} data-reason={id}>
      <Icon aria-label={own.fits[fit]} />
      <p>
        <Prose text={words.message(reason)} />{" "}
        {unconfirmed && (
          <span className={styles.unconfirmed} title={own.unconfirmedHint}>
            <Badge tone="unknown" icon={CircleQuestionMark}>
              {own.unconfirmed}
            </Badge>
          </span>
        )}
        {range && <PlaceLink scenario={scenario} range={range} />}
      </p>
    </li>
  );
}

/** Where the new statement is to start, for the strategies that need to be told. */
function StartInput({ strategy: { id, reasons, steps } }: { strategy: Strategy }): ReactNode {
  const { strategies: words } = useWords().statement;
  const { restartAt = EXAMPLE_RESTART, offsets = "" } = useScenario("statement");
  const setStart: typeof setStatementOptions = (options) => {
    // What is typed may change the recommendation, which must not close this strategy.
    changeView({ strategy: id });
    setStatementOptions(options);
  };
  // The offsets themselves may be why the strategy does not fit.
  const isForOffsets = reasons.some((reason) => reason.id === "reason/no-offsets-for");
  if (steps.length === 0 && !isForOffsets) return null;
  if (id === "from-timestamp") {
    return (
      <label className={styles.input}>
        {words.restartAt}
        <TextField
          label={words.restartAt}
          value={restartAt}
          onChange={(text) => setStart({ restartAt: text })}
        />
      </label>
    );
  }
  if (id !== "carry-offsets") return null;
  return (
    <label className={styles.input}>
      {words.offsets}
      <textarea
        rows={3}
        spellCheck={false}
        placeholder={words.offsetsPlaceholder}
        value={offsets}
        onChange={({ target }) => setStart({ offsets: target.value || undefined })}
      />
    </label>
  );
}
