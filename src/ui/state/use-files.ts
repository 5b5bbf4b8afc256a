import { useShallow } from "zustand/react/shallow";
import type { Risk } from "../../engine/format/risk";
import { filesOf } from "../../store/edits/state-edits";
import type { Side } from "../../display/field-index";
import { useResults } from "../../store/results/results";
import { scenarioOf, usePlayground } from "../../store/workspace/playground";

/** About as many as fit beside a side's options on a laptop. */
const MOST_TABS = 3;

/** For what follows the files' names alone, so that typing does not draw it again. */
export function useFileNames(side: Side): string[] {
  return usePlayground(
    useShallow((playground) =>
      filesOf(scenarioOf("state", playground)[side]).map(({ name }) => name),
    ),
  );
}

export function useHasTree(side: Side): boolean {
  return usePlayground(
    (playground) => scenarioOf("state", playground)[side].files.length > MOST_TABS,
  );
}

/** By a file's index, the risk of the worst finding in it, if that has one. */
export function useFileRisks(side: Side): Partial<Record<number, Risk>> {
  return useResults(
    useShallow(({ result }) => {
      const risks: Partial<Record<number, Risk>> = {};
      // The worst come first.
      for (const { risk, [side]: range } of result?.report.findings ?? []) {
        if (range?.input === side && risk !== "none") risks[range.fileIndex] ??= risk;
      }
      return risks;
    }),
  );
}

export function useHasSavepoint(): boolean {
  return usePlayground((playground) => scenarioOf("state", playground).old.savepoint !== undefined);
}
