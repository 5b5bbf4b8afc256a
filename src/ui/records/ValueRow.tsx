import type { ReactNode } from "react";
import type { FieldIndex } from "../../display/field-index";
import { pointingAt, selectAndReveal, useIsLit } from "../../store/results/selection";
import { Prose } from "../controls/Prose";
import type { Tone } from "../tone";
import { useWords } from "../words";
import { isSpread, type Member, type ValueLine } from "./value-lines";
import { valueText } from "./value-text";
import styles from "./ValueRow.module.css";

const INDENT = 10;
const DEEPEST_INDENT = 6;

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
  // A new value is good news only where it takes the place of nothing.
  const tone = before ? "changes-data" : "none";
  const keys = new Set([before, after].flatMap((shown) => shown?.key ?? []));
  const showsBranch =
    before !== undefined && after?.branch !== undefined && before.branch !== after.branch;
  return (
    <div
      className={styles.row}
      data-lit={isLit}
      data-path={(after ?? before)?.value.path}
      onClick={() => selectAndReveal(row)}
      {...pointingAt(row)}
    >
      <span
        className={styles.key}
        style={{ paddingLeft: Math.min(depth, DEEPEST_INDENT) * INDENT }}
      >
        {[...keys].join(" → ") || words.records.wholeValue}
      </span>
      <Value shown={before} showsBranch={showsBranch} tone={tone} side="before" />
      <Value shown={after} showsBranch={showsBranch} tone={tone} side="after" />
    </div>
  );
}

interface ValueProps {
  shown?: Member;
  showsBranch: boolean;
  /** Its colour, if it has changed. */
  tone: Tone;
  side: "before" | "after";
}

function Value({ shown, showsBranch, tone, side }: ValueProps): ReactNode {
  const words = useWords();
  if (!shown) return <span data-side={side} />;
  const { value, branch } = shown;
  const { change, reading, kind } = value;
  const text = isSpread(value) ? spreadMark(value.kind) : valueText(value);
  // A word, because a plus or a minus beside a number would read as its sign.
  const tag = change === "altered" && side === "before" ? undefined : change;
  return (
    <span className={styles.value} data-tone={change && tone}>
      <span
        className={styles.text}
        data-side={side}
        data-change={change}
        data-kind={kind}
        title={reading && words.records.storedAs(text)}
      >
        {kind === "computed" ? <Prose text={words.records.computedBy(text)} /> : (reading ?? text)}
      </span>
      {showsBranch && branch && <span className={styles.tag}> {branch}</span>}
      {tag && <span className={styles.tag}> {words.records.changes[tag]}</span>}
    </span>
  );
}

function spreadMark(kind: string): string {
  return kind === "array" ? "[…]" : "{…}";
}
