import { useDeferredValue, useMemo } from "react";
import type { FieldIndex } from "../../display/field-index";
import { layOutMap, type Lines, type MapLayout } from "../../display/map-layout";
import { useWhole, type Result } from "../../store/results/results";
import { useWantedLines } from "../../store/results/wanted-detail";

interface DrawnMap {
  fields: FieldIndex;
  layout: MapLayout;
  isExcerpt: boolean;
}

/** After a key, the lines in view as the worker laid them out. Soon after, the whole map. */
export function useMapLayout(result: Result, lines: Lines, opened: string[]): DrawnMap {
  useWantedLines(useMemo(() => ({ lines, opened }), [lines, opened]));
  const whole = useWhole(result);
  const newest = result.map ? result : whole;
  // The whole map looks as its excerpt did, so laying it out need not hold up a key.
  const deferred = useDeferredValue(newest);
  const { fields, findingsInView, map } = deferred.revision === newest.revision ? deferred : newest;
  const layout = useMemo(
    () => map ?? layOutMap(fields, findingsInView, opened),
    [map, fields, findingsInView, opened],
  );
  return { fields, layout, isExcerpt: map !== undefined };
}
