import { useRef, type ReactNode } from "react";
import type { JavaPlace } from "../../engine/format/messages/registry-messages";
import type { MigrationRule } from "../../engine/format/registry-scenario";
import { useResult } from "../../store/results/results";
import { Prose } from "../controls/Prose";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./RulesForm.module.css";

interface RuleExpressionProps {
  /** The index of the version that holds the rule. */
  version: number;
  rule: MigrationRule;
  onChange: (expr: string) => void;
}

/** A rule's text, and under it each place that Java reads otherwise. A click selects the place. */
export function RuleExpression({ version, rule, onChange }: RuleExpressionProps): ReactNode {
  const { rules: words } = useWords().registry;
  const box = useRef<HTMLTextAreaElement>(null);
  const report = useResult("registry")?.report;
  const findings = [...(report?.findings ?? []), ...(report?.open.findings ?? [])];
  const own = findings.filter(
    ({ params }) =>
      "token" in params && params.rule === rule.name && params.version === version + 1,
  );
  const byPlace = new Map(own.map((finding) => [finding.params.start, finding]));

  function select({ start, end }: JavaPlace): void {
    box.current?.focus();
    box.current?.setSelectionRange(start, end);
  }

  return (
    <>
      <textarea
        ref={box}
        className={styles.expression}
        aria-label={words.expression}
        rows={rule.expr.split("\n").length}
        spellCheck={false}
        value={rule.expr}
        onChange={(event) => onChange(event.target.value)}
      />
      {[...byPlace.values()].map(({ risk, params }) => {
        const place = params as JavaPlace;
        const Icon = RISK_ICONS[risk];
        return (
          <button
            key={place.start}
            type="button"
            className={styles.place}
            data-tone={risk}
            onClick={() => select(place)}
          >
            <Icon />
            <span>
              <Prose text={words.inJava(place)} />
            </span>
          </button>
        );
      })}
    </>
  );
}
