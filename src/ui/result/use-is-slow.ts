import { useEffect, useState } from "react";
import { useResults } from "../../store/results";

const SLOW_AFTER_MS = 400;

/**
 * Whether the answer has been long in coming. A delay in CSS would not do: a pending transition gives
 * its element a layer, and the results would be painted twice more on every keystroke.
 */
export function useIsSlow(): boolean {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const follow = (isBusy: boolean): void => {
      clearTimeout(timer);
      if (isBusy) timer = setTimeout(() => setSlow(true), SLOW_AFTER_MS);
      else setSlow(false);
    };
    follow(useResults.getState().busy);
    const unsubscribe = useResults.subscribe(({ busy }, previous) => {
      if (busy !== previous.busy) follow(busy);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, []);
  return isSlow;
}
