import { memo, type ReactNode } from "react";
import { OUTCOME_ICONS } from "../tone";
import { bandPath, LINE_HEIGHT, middleOf, spanOf } from "./geometry";
import { looksTheSame, type MapItem } from "../../display/map-layout";
import styles from "./Ribbon.module.css";

const THICKNESS = 20;

/** How the band runs: all the way, cut in the middle, out of the old side, or into the new. */
function shapeOf({ row, slots }: MapItem): "whole" | "broken" | "ending" | "starting" {
  if (slots.new === undefined) return "ending";
  if (slots.old === undefined) return "starting";
  const isLost = row.outcome === "renamed" && row.risk !== "none";
  return isLost || row.outcome === "dropped" || row.outcome === "incompatible" ? "broken" : "whole";
}

/** The way of a field's value from the old side to the new. */
export const Ribbon = memo(Band, (a, b) => looksTheSame(a.item, b.item));

function Band({ item }: { item: MapItem }): ReactNode {
  const { first, last } = spanOf(item);
  const height = (last - first + 1) * LINE_HEIGHT;
  const left = middleOf(item, item.slots.old ?? first);
  const right = middleOf(item, item.slots.new ?? first);
  const { outcome } = item.row;
  const Icon = OUTCOME_ICONS[outcome];
  return (
    <div className={styles.ribbon} data-shape={shapeOf(item)} data-outcome={outcome} aria-hidden>
      <svg className={styles.band} viewBox={`0 0 100 ${height}`} preserveAspectRatio="none">
        <path d={bandPath(left, right, THICKNESS)} />
      </svg>
      {outcome !== "kept" && (
        <span className={styles.knot}>
          <Icon />
        </span>
      )}
    </div>
  );
}
