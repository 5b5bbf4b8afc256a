import { useEffect, useMemo, useState, type RefObject } from "react";
import type { Lines } from "../../display/map-layout";
import { LINE_HEIGHT } from "./geometry";

/** The window moves in steps of this many lines, so most scroll events redraw nothing. */
const STEP = 4;

/** The lines that a scrolling element shows, with some to spare at each end. */
export function useVisibleLines(scroller: RefObject<HTMLElement | null>): Lines {
  const [first, setFirst] = useState(0);
  const [count, setCount] = useState(6 * STEP);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const update = (): void => {
      setFirst((Math.floor(element.scrollTop / LINE_HEIGHT / STEP) - 1) * STEP);
      setCount(Math.ceil(element.clientHeight / LINE_HEIGHT) + 3 * STEP);
    };
    const observer = new ResizeObserver(update);
    observer.observe(element);
    element.addEventListener("scroll", update, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", update);
    };
  }, [scroller]);
  return useMemo(() => [first, first + count], [first, count]);
}
