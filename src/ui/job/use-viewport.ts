import { useLayoutEffect, useRef, useState, type PointerEvent, type RefObject } from "react";
import type { Box } from "./layout";

interface Viewport {
  ref: RefObject<HTMLDivElement | null>;
  /** Zero until it has been measured. */
  width: number;
  height: number;
}

/** The scrolling element that the graph is seen through, and the room in it. */
export function useViewport(): Viewport {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    // The outer size, since a scroll bar that comes and goes must not change the layout.
    const measure = (): void =>
      setSize({ width: element.offsetWidth, height: element.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return { ref, ...size };
}

/** Centres a card that is not wholly in view. `scrollIntoView` would scroll a phone's page too. */
export function scrollToBox(viewport: HTMLElement, { left, top, width, height }: Box): void {
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = viewport;
  if (left < scrollLeft || left + width > scrollLeft + clientWidth) {
    viewport.scrollLeft = left - Math.max(0, clientWidth - width) / 2;
  }
  if (top < scrollTop || top + height > scrollTop + clientHeight) {
    viewport.scrollTop = top - Math.max(0, clientHeight - height) / 2;
  }
}

/** A mouse drags the graph by its background. A finger scrolls it without our help. */
export const DRAG_TO_PAN = {
  onPointerDown({ target, currentTarget, pointerId, pointerType }: PointerEvent): void {
    const isBackground = target instanceof SVGElement && !target.closest("li");
    if (pointerType === "mouse" && isBackground) currentTarget.setPointerCapture(pointerId);
  },
  onPointerMove({ currentTarget, pointerId, movementX, movementY }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) currentTarget.scrollBy(-movementX, -movementY);
  },
};
