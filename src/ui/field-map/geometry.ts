import type { MapItem } from "../../display/map-layout";

/** The height of a line of the map, in pixels. */
export const LINE_HEIGHT = 36;

/** The lines between an item's two ends, both included. */
export function spanOf({ slots }: MapItem): { first: number; last: number } {
  const old = slots.old ?? slots.new ?? 0;
  const other = slots.new ?? old;
  return { first: Math.min(old, other), last: Math.max(old, other) };
}

/** The middle of a line, in pixels from the top of the item's first. */
export function middleOf(item: MapItem, slot: number): number {
  return (slot - spanOf(item).first + 0.5) * LINE_HEIGHT;
}

/** A band from `left` on the left edge to `right` on the right, in a box that is 100 wide. */
export function bandPath(left: number, right: number, thickness: number): string {
  const half = thickness / 2;
  const top = `M0 ${left - half}C50 ${left - half} 50 ${right - half} 100 ${right - half}`;
  const bottom = `V${right + half}C50 ${right + half} 50 ${left + half} 0 ${left + half}`;
  return `${top}${bottom}Z`;
}
