import type { ReactNode } from "react";
import { SIDES } from "../../display/field-index";
import { pointingAt } from "../../store/results/selection";
import { toneOfRow } from "../tone";
import { LINE_HEIGHT, spanOf } from "./geometry";
import type { MapItem } from "../../display/map-layout";
import { MapCell } from "./MapCell";
import styles from "./MapRow.module.css";
import { Ribbon } from "./Ribbon";

interface MapRowProps {
  id: string;
  item: MapItem;
  isLit: boolean;
  isSelected: boolean;
  onActivate: (item: MapItem) => void;
}

/** A field's two ends and the ribbon between them: one row of a table, however they are placed. */
export function MapRow(props: MapRowProps): ReactNode {
  const { id, item, isLit, isSelected, onActivate } = props;
  const { first, last } = spanOf(item);
  return (
    <div
      id={id}
      role="row"
      aria-rowindex={item.index + 2}
      aria-level={item.depth + 1}
      aria-selected={isSelected}
      aria-expanded={item.fold && false}
      className={styles.row}
      style={{ top: first * LINE_HEIGHT, height: (last - first + 1) * LINE_HEIGHT }}
      data-tone={toneOfRow(item.row)}
      data-outcome={item.row.outcome}
      data-path={item.fold ? undefined : (item.row.new ?? item.row.old)?.path}
      data-lit={isLit}
      onClick={() => onActivate(item)}
      {...pointingAt(item.fold ? undefined : item.row)}
    >
      {SIDES.map((side) => (
        <MapCell key={side} item={item} side={side} />
      ))}
      <Ribbon item={item} />
    </div>
  );
}
