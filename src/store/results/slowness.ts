import { create } from "zustand";
import { currentSheet } from "../workspace/playground";
import { useResults } from "./results";

const SLOW_AFTER_MS = 400;

/**
 * Whether the answer has been long in coming. A delay in CSS would not do: a pending transition gives
 * its element a layer, and the results would be painted twice more on every keystroke.
 */
export const useIsSlow = create<boolean>(() => false);

export function startWatchingSlowness(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wasWaiting = false;
  const follow = (): void => {
    const { busy, result } = useResults.getState();
    // Once its excerpt is there, an answer has come.
    const isWaiting = busy && result?.scenario !== currentSheet().scenario;
    if (isWaiting === wasWaiting) return;
    wasWaiting = isWaiting;
    clearTimeout(timer);
    if (isWaiting) timer = setTimeout(() => useIsSlow.setState(true), SLOW_AFTER_MS);
    else useIsSlow.setState(false);
  };
  follow();
  useResults.subscribe(follow);
}
