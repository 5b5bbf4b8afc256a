import type { CodeEditor } from "./monaco";

/** A finger that has moved less than this many pixels may still be tapping. */
const TAP_DISTANCE = 6;

/**
 * Monaco claims every touch on its text, even with nothing to scroll. This leaves it the taps and the
 * swipes that it can follow, and gives the rest to the page. Returns its own undoing.
 */
export function shareSwipesWithPage(editor: CodeEditor): () => void {
  let start = { x: 0, y: 0 };
  let lastY = 0;
  /** A swipe that the editor began is no longer the browser's to scroll by, so `script` ends it. */
  let scroller: "editor" | "browser" | "script" | undefined;

  function canScroll(down: boolean): boolean {
    const top = editor.getScrollTop();
    return down ? top + editor.getLayoutInfo().height < editor.getScrollHeight() - 1 : top > 0;
  }

  function onStart(event: TouchEvent): void {
    const { clientX = 0, clientY = 0 } = event.touches[0] ?? {};
    start = { x: clientX, y: clientY };
    lastY = clientY;
    scroller = undefined;
    // Monaco must hear of the touch to know a tap, but would cancel it, and all scrolling with it.
    event.preventDefault = () => undefined;
  }

  function onMove(event: TouchEvent): void {
    const { clientX = 0, clientY = 0 } = event.touches[0] ?? {};
    const [across, along] = [Math.abs(clientX - start.x), Math.abs(clientY - start.y)];
    const distance = lastY - clientY;
    lastY = clientY;
    const isPages = along > across && distance !== 0 && !canScroll(distance > 0);
    if (!scroller && Math.max(across, along) > TAP_DISTANCE)
      scroller = isPages ? "browser" : "editor";
    if (scroller === "editor" && isPages) scroller = "script";
    if (scroller !== "editor") event.stopPropagation();
    if (scroller === "script") window.scrollBy(0, distance);
  }

  function onEnd(event: TouchEvent): void {
    // Monaco has missed the moves, and would take the swipe for a tap.
    if (scroller === "browser" || scroller === "script") event.stopPropagation();
  }

  const listening = new AbortController();
  const { signal } = listening;
  const node = editor.getContainerDomNode();
  node.addEventListener("touchstart", onStart, { signal, passive: true });
  node.addEventListener("touchmove", onMove, { signal, passive: true });
  node.addEventListener("touchend", onEnd, { signal });
  return () => listening.abort();
}
