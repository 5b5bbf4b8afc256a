import { ChevronsUpDown } from "lucide-react";
import { memo, type ReactNode } from "react";
import { SIDES, type Side } from "../../store/results/field-index";
import { pointAt } from "../../store/results/selection";
import { Badge } from "../controls/Badge";
import { OUTCOME_ICONS, toneOfRow } from "../tone";
import { useWords } from "../words";
import { LINE_HEIGHT, spanOf } from "./geometry";
import type { MapItem } from "./layout";
import styles from "./MapRow.module.css";
import { Ribbon } from "./Ribbon";

const INDENT = 10;
const DEEPEST_INDENT = 6;

interface MapRowProps {
  id: string;
  item: MapItem;
  /** Its place in reading order, from 0. */
  index: number;
  isLit: boolean;
  isSelected: boolean;
  onActivate: (item: MapItem) => void;
}

/** A field's two ends and the ribbon between them: one row of a table, however they are placed. */
export const MapRow = memo(function MapRow(props: MapRowProps): ReactNode {
  const { id, item, index, isLit, isSelected, onActivate } = props;
  const { first, last } = spanOf(item);
  return (
    <div
      id={id}
      role="row"
      aria-rowindex={index + 2}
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
      onPointerEnter={() => pointAt(item.fold ? undefined : item.row)}
      onPointerLeave={() => pointAt(undefined)}
    >
      {SIDES.map((side) => (
        <Cell key={side} item={item} side={side} />
      ))}
      <Ribbon item={item} />
    </div>
  );
});

function Cell({ item, side }: { item: MapItem; side: Side }): ReactNode {
  const words = useWords();
  const { row, fold, depth, slots } = item;
  const field = row[side];
  const slot = slots[side];
  if (!field || slot === undefined) {
    return (
      <div role="gridcell" className="visually-hidden">
        {words.fields.absent}
      </div>
    );
  }

  const style = {
    top: (slot - spanOf(item).first) * LINE_HEIGHT,
    height: LINE_HEIGHT - 2,
    paddingLeft: 8 + Math.min(depth, DEEPEST_INDENT) * INDENT,
  };
  if (fold) {
    return (
      <div role="gridcell" className={styles.fold} data-side={side} style={style}>
        <ChevronsUpDown />
        {words.fields.unchanged(fold.size)}
      </div>
    );
  }

  const isLastEnd = side === "new" || !row.new;
  const name = field.name || field.type;
  const details = [field.type, field.serializer].filter((detail) => detail && detail !== name);
  return (
    <div
      role="gridcell"
      className={styles.cell}
      data-side={side}
      style={style}
      title={[field.path, field.type, field.serializer].filter(Boolean).join("\n")}
    >
      <code className={styles.name}>{name}</code>
      {isLastEnd && (depth > 0 || row.outcome !== "kept") && (
        <Badge tone={toneOfRow(row)} icon={OUTCOME_ICONS[row.outcome]}>
          {words.fields.outcomes[row.outcome]}
        </Badge>
      )}
      <div className={styles.details}>
        {details.map((detail, index) => (
          <span key={index}>{detail}</span>
        ))}
      </div>
    </div>
  );
}
