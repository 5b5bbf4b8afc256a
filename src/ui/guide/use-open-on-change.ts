import { useEffect } from "react";
import { IS_EMBEDDED } from "../../store/browser/embed";
import { firstChange } from "../../store/workspace/first-change";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { revealRanges } from "../../store/workspace/view";

/** An embed has room for a few lines and a question is about a few, so both scroll to the change. */
export function useOpenOnChange(): void {
  const sheetId = usePlayground((playground) => currentSheet(playground).id);
  const isPending = usePlayground(
    (playground) => currentSheet(playground).prediction === "pending",
  );
  useEffect(() => {
    if (!IS_EMBEDDED && !isPending) return undefined;
    // The result takes room from the editors, and they learn their new height only in the next frame.
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => {
        const { scenario, view } = currentSheet();
        revealRanges(firstChange(scenario, view));
      });
    });
    return () => cancelAnimationFrame(frame);
  }, [sheetId, isPending]);
}
