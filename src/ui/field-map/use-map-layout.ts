import { useMemo } from "react";
import type { FieldIndex } from "../../display/field-index";
import { layOutMap, type Lines, type MapItem, type MapLayout } from "../../display/map-layout";
import { useWholeResult, type Result } from "../../store/results/results";
import { useWantedLines } from "../../store/results/wanted-detail";

interface DrawnMap {
  fields: FieldIndex;
  layout: MapLayout;
  isExcerpt: boolean;
  /** Beside an excerpt, they are those of the map before the key. */
  allItems: () => MapItem[];
}

/** After a key, the lines in view as the worker laid them out. Soon after, the whole map. */
export function useMapLayout(result: Result, lines: Lines, opened: string[]): DrawnMap {
  useWantedLines(useMemo(() => ({ lines, opened }), [lines, opened]));
  const whole = useWholeResult() ?? result;
  const { fields, findingsInView, map } = result.map ? result : whole;
  const layout = useMemo(
    () => map ?? layOutMap(fields, findingsInView, opened),
    [map, fields, findingsInView, opened],
  );
  const allItems = (): MapItem[] =>
    (map ? layOutMap(whole.fields, whole.findingsInView, opened) : layout).items;
  return { fields, layout, isExcerpt: map !== undefined, allItems };
}
