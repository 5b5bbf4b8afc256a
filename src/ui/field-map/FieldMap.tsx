import { useCallback, useEffect, useId, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, ReactNode } from "react";
import { SIDES, type FieldRef, type Side } from "../../display/field-index";
import { isOnLines, itemOf, type MapItem } from "../../display/map-layout";
import { endRest } from "../../store/results/rest";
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
import { MapRow } from "./MapRow";
import { useMapLayout } from "./use-map-layout";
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
export function FieldMap({ result, columns }: FieldMapProps): ReactNode {
  const words = useWords();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<string[]>([]);
  const lines = useVisibleLines(scroller);
  const { fields, layout, isExcerpt, allItems } = useMapLayout(result, lines, opened);
  const { items, count, height } = layout;

  const selectedRow = useSelectedRow(fields);
  const litRow = useLitRow(fields);
  const selected = useMemo(
    () => selectedRow && itemOf(selectedRow, items, fields),
    [selectedRow, items, fields],
  );
  const lit = useMemo(() => litRow && itemOf(litRow, items, fields), [litRow, items, fields]);

  // Follows a change of selection, but not each new report, which would fight the user's scrolling.
  // An excerpt may lack the newly selected row, so that waits for the whole map.
  const selection = useSelection((state) => state.selected);
  const followed = useRef<FieldRef>(undefined);
  useEffect(() => {
    if (isExcerpt || selection === followed.current) return;
    followed.current = selection;
    if (selected && scroller.current) scrollToLine(scroller.current, selected);
  }, [isExcerpt, selection, selected]);

  const activate = useCallback((item: MapItem) => {
    if (item.fold) setOpened((keys) => [...keys, item.key]);
    else selectAndReveal(item.row);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step !== undefined) {
      const all = allItems();
      const item = all[Math.max(0, Math.min(all.length - 1, (selected?.index ?? -1) + step))];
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
      aria-rowcount={count + 1}
      aria-activedescendant={selected && `${id}-${selected.index}`}
      onKeyDown={onKeyDown}
      onFocus={endRest}
      onWheel={endRest}
    >
      <div role="row" aria-rowindex={1} className="visually-hidden">
        {SIDES.map((side) => (
          <span key={side} role="columnheader">
            {columns[side]}
          </span>
        ))}
      </div>
      <div role="rowgroup" className={styles.rows} style={{ height: height * LINE_HEIGHT }}>
        {items
          .filter((item) => isOnLines(item, lines) || item === selected)
          .map((item) => (
            <MapRow
              key={item.key}
              id={`${id}-${item.index}`}
              item={item}
              isLit={item === lit}
              isSelected={item === selected}
              onActivate={activate}
            />
          ))}
      </div>
    </ScrollArea>
  );
}

/** Not `scrollIntoView`, which on a phone would also scroll the page away from the editor. */
function scrollToLine(scroller: HTMLElement, item: MapItem): void {
  const top = (item.slots.new ?? spanOf(item).first) * LINE_HEIGHT;
  const lowest = top + 1.5 * LINE_HEIGHT - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(lowest, scroller.scrollTop));
}
