import type { Risk } from "../../engine/format/risk";
import { useResults } from "../../store/results/results";
import { useWords } from "../words";

/** The risk after a fix, worded so that the fix is not blamed for the other findings. */
export function useOutcome(risk: Risk): string {
  const { fixes, risks } = useWords();
  const riskNow = useResults(({ result }) => result?.report.risk);
  return risk === riskNow ? fixes.riskStays(risks[risk]) : fixes.riskAfter(risks[risk]);
}
