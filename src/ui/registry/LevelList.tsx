import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { RegistryReport } from "../../engine/format/registry-report";
import { setRegistryOptions } from "../../store/edits/registry-edits";
import { Chip, ChipStrip } from "../controls/Chip";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";

/** The answer under all seven levels at a glance. A click makes one the subject's. */
export function LevelList({ report }: { report: RegistryReport }): ReactNode {
  const { registry: words, risks } = useWords();
  return (
    <ChipStrip title={words.levels}>
      {report.levels.map(({ level, verdict, risk }) => (
        <Chip
          key={level}
          tone={risk}
          // The cross is for what the registry refuses.
          icon={verdict === "accepted" && risk === "fails" ? TriangleAlert : RISK_ICONS[risk]}
          detail={verdict === "accepted" ? words.acceptedWith[risk] : words.verdicts[verdict]}
          title={words.levelHint(level, words.verdicts[verdict], risks[risk])}
          aria-description={risks[risk]}
          aria-pressed={level === report.mode}
          onClick={() => setRegistryOptions({ mode: level })}
        >
          {level}
        </Chip>
      ))}
    </ChipStrip>
  );
}
