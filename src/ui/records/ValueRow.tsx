import { Diff, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Change } from "../../engine/core/value-view";
import type { FieldIndex } from "../../store/field-index";
import { pointAt, selectAndReveal, useIsLit } from "../../store/selection";
import { Prose } from "../controls/Prose";
import type { Tone } from "../tone";
import { useWords } from "../words";
import { isSpread, type Shown, type ValueLine } from "./value-lines";
import { valueText } from "./value-text";
import styles from "./ValueRow.module.css";

const INDENT = 10;
const DEEPEST_INDENT = 6;

const CHANGE_ICONS = { dropped: Minus, added: Plus, altered: Diff };
const CHANGE_TONES: Record<Change, Tone> = {
  dropped: "changes-data",
  added: "none",
  altered: "changes-data",
};

interface ValueRowProps {
  line: ValueLine;
  fields: FieldIndex;
}

/** A field of one record: its name, its value before, and its value after. */
export function ValueRow({ line: { depth, before, after }, fields }: ValueRowProps): ReactNode {
  const words = useWords();
  const row = before
    ? fields.rowOf({ side: "old", path: before.value.path })
    : fields.rowOf({ side: "new", path: after?.value.path ?? "" });
  const isLit = useIsLit(fields, row);
  const keys = new Set([before, after].flatMap((shown) => shown?.key ?? []));
  const showsBranch =
    before !== undefined && after?.branch !== undefined && before.branch !== after.branch;
  return (
    <div
      className={styles.row}
      data-lit={isLit}
      data-path={(after ?? before)?.value.path}
      onClick={() => selectAndReveal(row)}
      onPointerEnter={() => pointAt(row)}
      onPointerLeave={() => pointAt(undefined)}
    >
      <span
        className={styles.key}
        style={{ paddingLeft: Math.min(depth, DEEPEST_INDENT) * INDENT }}
      >
        {[...keys].join(" → ") || words.records.wholeValue}
      </span>
      <Value shown={before} showsBranch={showsBranch} side="before" />
      <Value shown={after} showsBranch={showsBranch} side="after" />
    </div>
  );
}

interface ValueProps {
  shown?: Shown;
  showsBranch: boolean;
  side: "before" | "after";
}

function Value({ shown, showsBranch, side }: ValueProps): ReactNode {
  const words = useWords();
  if (!shown) return <span data-side={side} />;
  const { value, branch } = shown;
  const { change, reading, kind } = value;
  const Icon = change && CHANGE_ICONS[change];
  const text = isSpread(value) ? spreadMark(value.kind) : valueText(value);
  return (
    <span
      className={styles.value}
      data-side={side}
      data-change={change}
      data-tone={change && CHANGE_TONES[change]}
    >
      {Icon && <Icon role="img" aria-label={words.records.changes[change]} aria-hidden={false} />}
      <span
        className={styles.text}
        data-kind={kind}
        title={reading && words.records.storedAs(text)}
      >
        {kind === "computed" ? <Prose text={words.records.computedBy(text)} /> : (reading ?? text)}
        {showsBranch && branch && <span className={styles.branch}> {branch}</span>}
      </span>
    </span>
  );
}

function spreadMark(kind: string): string {
  return kind === "array" ? "[…]" : "{…}";
}
