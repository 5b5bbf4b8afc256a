import type { KeyboardEvent, ReactNode } from "react";
import type { PairResult, RegistryReport } from "../../engine/format/registry-report";
import { isSamePair, openPair } from "../../store/edits/registry-edits";
import { Badge } from "../controls/Badge";
import { ScrollArea } from "../layout/Pane";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./Matrix.module.css";

/** How far an arrow key moves, in rows and in columns. */
const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Whether each version can read each other one. */
export function Matrix({
  report: { versions, pairs, open },
}: {
  report: RegistryReport;
}): ReactNode {
  const { registry: words } = useWords();
  const indexes = versions.map((_, index) => index);
  const byPlace = new Map(pairs.map((pair) => [`${pair.reader} ${pair.writer}`, pair]));
  const problems = pairs.find((pair) => isSamePair(pair, open))?.problems ?? [];
  return (
    <ScrollArea className={styles.view}>
      <table className={styles.matrix} aria-label={words.matrix.label}>
        <thead>
          <tr>
            <td />
            {indexes.map((writer) => (
              <th key={writer} scope="col">
                {words.matrix.column(writer)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {indexes.map((reader) => (
            <tr key={reader}>
              <th scope="row">{words.matrix.row(reader)}</th>
              {indexes.map((writer) => {
                const pair = byPlace.get(`${reader} ${writer}`);
                return (
                  <td key={writer}>
                    {pair && <Cell pair={pair} isOpen={isSamePair(pair, open)} />}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <p className={styles.note}>{words.matrix.legend}</p>
      {problems.length > 0 && (
        <p className={styles.note}>
          {words.matrix.problems(open)} <code>{problems.join(", ")}</code>
        </p>
      )}
    </ScrollArea>
  );
}

function Cell({ pair, isOpen }: { pair: PairResult; isOpen: boolean }): ReactNode {
  const { registry: words, risks } = useWords();
  const { risk, checked, migrated, reader, writer } = pair;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const body = event.currentTarget.closest("tbody");
    // The diagonal has no buttons, so a move may take two steps.
    const targets = [1, 2].map((steps) =>
      body?.rows[reader + steps * move[0]]?.cells[1 + writer + steps * move[1]]?.querySelector(
        "button",
      ),
    );
    targets.find(Boolean)?.focus();
  }

  return (
    <button
      type="button"
      className={styles.cell}
      data-tone={risk}
      data-checked={checked}
      tabIndex={isOpen ? 0 : -1}
      aria-pressed={isOpen}
      aria-label={words.matrix.cell(pair, risks[risk])}
      onClick={() => openPair(pair)}
      onKeyDown={onKeyDown}
    >
      <Badge tone={risk} icon={RISK_ICONS[risk]}>
        {risks[risk]}
      </Badge>
      <span className={styles.marks}>{words.matrix.marks(checked, migrated)}</span>
    </button>
  );
}
