import { create } from "zustand";
import { useResults } from "./results";

const SLOW_AFTER_MS = 400;

/**
 * Whether the answer has been long in coming. A delay in CSS would not do: a pending transition gives
 * its element a layer, and the results would be painted twice more on every keystroke.
 */
export const useIsSlow = create<boolean>(() => false);

export function startWatchingSlowness(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const follow = (isBusy: boolean): void => {
    clearTimeout(timer);
    if (isBusy) timer = setTimeout(() => useIsSlow.setState(true), SLOW_AFTER_MS);
    else useIsSlow.setState(false);
  };
  follow(useResults.getState().busy);
  useResults.subscribe(({ busy }, previous) => {
    if (busy !== previous.busy) follow(busy);
  });
}
