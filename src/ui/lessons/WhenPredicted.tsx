import { lazy, Suspense, type ReactNode } from "react";
import { currentSheet, usePlayground } from "../../store/workspace/playground";

const Question = lazy(() => import("./Question"));

/** Asks for the reader's prediction in place of the result, if the scenario wants one. */
export function WhenPredicted({ children }: { children: ReactNode }): ReactNode {
  const isPending = usePlayground(
    (playground) => currentSheet(playground).prediction === "pending",
  );
  if (!isPending) return children;
  return (
    <Suspense>
      <Question />
    </Suspense>
  );
}
