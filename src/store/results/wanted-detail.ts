import { useEffect } from "react";
import { create } from "zustand";
import { DETAILS, type Detail } from "../../worker/digest";

/** One entry for each view on the page that shows more than the answer. */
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
