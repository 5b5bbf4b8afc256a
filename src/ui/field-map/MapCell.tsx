import { ChevronsUpDown } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Side } from "../../display/field-index";
import { Badge } from "../controls/Badge";
import { OUTCOME_ICONS, toneOfRow } from "../tone";
import { useWords } from "../words";
import { LINE_HEIGHT, spanOf } from "./geometry";
import { looksTheSame, type MapItem } from "../../display/map-layout";
import styles from "./MapRow.module.css";

const INDENT = 10;
const DEEPEST_INDENT = 6;

/** One end of a row. */
export const MapCell = memo(Cell, (a, b) => a.side === b.side && looksTheSame(a.item, b.item));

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
