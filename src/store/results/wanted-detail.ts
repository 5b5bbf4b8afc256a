import { useEffect } from "react";
import { create } from "zustand";
import type { InView, MapView } from "../../display/excerpt";
import { DETAILS, type Detail } from "../../worker/digest";
import { useSelection } from "./selection";

/** One entry for each view on the page that shows records or bytes. */
export const useWantedDetails = create<{ wanted: Detail[] }>(() => ({ wanted: [] }));

/** Has the worker send this much, for as long as the calling view is on the page. */
export function useWanted(detail: Detail): void {
  useEffect(() => {
    useWantedDetails.setState(({ wanted }) => ({ wanted: [...wanted, detail] }));
    return () =>
      useWantedDetails.setState(({ wanted }) => ({
        wanted: wanted.toSpliced(wanted.indexOf(detail), 1),
      }));
  }, [detail]);
}

/** The most that any view wants, if that is more than what is there. */
export function detailBeyond(present: Detail): Detail | undefined {
  const { wanted } = useWantedDetails.getState();
  return DETAILS.slice(DETAILS.indexOf(present) + 1).findLast((each) => wanted.includes(each));
}

let mapView: MapView | undefined;

/** Has the worker send these lines of the field map first, for as long as the map is on the page. */
export function useWantedLines(view: MapView): void {
  useEffect(() => {
    mapView = view;
    return () => (mapView = undefined);
  }, [view]);
}

export function whatIsInView(): InView {
  const { selected, pointed } = useSelection.getState();
  return { map: mapView, lit: [selected, pointed].filter((ref) => ref !== undefined) };
}
