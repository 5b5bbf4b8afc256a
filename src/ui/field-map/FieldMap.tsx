import { useCallback, useEffect, useEffectEvent, useId, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactNode } from "react";
import type { FieldRow } from "../../engine/format/field-map";
import { SIDES, type FieldIndex, type Side } from "../../display/field-index";
import type { Result } from "../../store/results/results";
import {
  pointAt,
  select,
  selectAndReveal,
  useLitRow,
  useSelectedRow,
  useSelection,
} from "../../store/results/selection";
import { ScrollArea } from "../layout/Pane";
import { useWords } from "../words";
import styles from "./FieldMap.module.css";
import { LINE_HEIGHT, spanOf } from "./geometry";
import { layOutMap, type MapItem } from "../../display/map-layout";
import { MapRow } from "./MapRow";
import { useVisibleLines } from "./use-visible-lines";

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
  End: Infinity,
  Home: -Infinity,
};

interface FieldMapProps {
  result: Result;
  /** What screen readers call the two columns. */
  columns: Record<Side, string>;
}

/** The old tree on the left, the new on the right, and a ribbon for each field. */
export function FieldMap({
  result: { fields, findingsInView },
  columns,
}: FieldMapProps): ReactNode {
  const words = useWords();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const { items, height } = useMemo(() => {
    const pinned = new Set(findingsInView.map((finding) => fields.rowOfFinding(finding)));
    return layOutMap(fields.root, { pinned, opened });
  }, [fields, findingsInView, opened]);

  const selectedRow = useSelectedRow(fields);
  const litRow = useLitRow(fields);
  const selected = useMemo(() => itemOf(selectedRow, items, fields), [selectedRow, items, fields]);
  const lit = useMemo(() => itemOf(litRow, items, fields), [litRow, items, fields]);
  const [firstLine, lastLine] = useVisibleLines(scroller);

  // Follows a change of selection, but not each new report, which would fight the user's scrolling.
  const selection = useSelection((state) => state.selected);
  const scrollToSelected = useEffectEvent(() => {
    if (selected && scroller.current) scrollToLine(scroller.current, selected);
  });
  useEffect(() => {
    if (selection) scrollToSelected();
  }, [selection]);

  const activate = useCallback((item: MapItem) => {
    if (item.fold) setOpened((keys) => new Set(keys).add(item.key));
    else selectAndReveal(item.row);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step !== undefined) {
      const target = (selected ? items.indexOf(selected) : -1) + step;
      const item = items[Math.max(0, Math.min(items.length - 1, target))];
      if (item) selectAndReveal(item.row);
    } else if (selected && ["Enter", " ", "ArrowRight"].includes(event.key)) activate(selected);
    else if (event.key === "Escape") select(undefined);
    else return;
    pointAt(undefined);
    event.preventDefault();
  }

  return (
    <ScrollArea
      ref={scroller}
      className={styles.map}
      role="treegrid"
      aria-label={words.fields.map}
      aria-rowcount={items.length + 1}
      aria-activedescendant={selected && `${id}-${items.indexOf(selected)}`}
      onKeyDown={onKeyDown}
    >
      <div role="row" aria-rowindex={1} className="visually-hidden">
        {SIDES.map((side) => (
          <span key={side} role="columnheader">
            {columns[side]}
          </span>
        ))}
      </div>
      <div role="rowgroup" className={styles.rows} style={{ height: height * LINE_HEIGHT }}>
        {items.map((item, index) => {
          const isInView = SIDES.some((side) => {
            const slot = item.slots[side] ?? -Infinity;
            return slot >= firstLine && slot <= lastLine;
          });
          if (!isInView && item !== selected) return null;
          return (
            <MapRow
              key={item.key}
              id={`${id}-${index}`}
              item={item}
              index={index}
              isLit={item === lit}
              isSelected={item === selected}
              onActivate={activate}
            />
          );
        })}
      </div>
    </ScrollArea>
  );
}

/** The line that shows a row: its own, or the fold that hides it. */
function itemOf(
  row: FieldRow | undefined,
  items: MapItem[],
  fields: FieldIndex,
): MapItem | undefined {
  if (!row) return undefined;
  return items.find((item) =>
    item.fold ? item.fold.rows.some((hidden) => fields.isWithin(row, hidden)) : item.row === row,
  );
}

/** Not `scrollIntoView`, which on a phone would also scroll the page away from the editor. */
function scrollToLine(scroller: HTMLElement, item: MapItem): void {
  const top = (item.slots.new ?? spanOf(item).first) * LINE_HEIGHT;
  const lowest = top + 1.5 * LINE_HEIGHT - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(lowest, scroller.scrollTop));
}
