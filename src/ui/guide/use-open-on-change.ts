import { useEffect } from "react";
import { IS_EMBEDDED } from "../../store/browser/embed";
import { firstChange } from "../../store/guide/first-change";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { revealRanges } from "../../store/workspace/view";

/** An embed has room for a few lines and a question is about a few, so both scroll to the change. */
export function useOpenOnChange(): void {
  const sheetId = usePlayground((playground) => currentSheet(playground).id);
  useEffect(() => {
    const { scenario, view, prediction } = currentSheet();
    if (IS_EMBEDDED || prediction === "pending") revealRanges(firstChange(scenario, view));
  }, [sheetId]);
}
