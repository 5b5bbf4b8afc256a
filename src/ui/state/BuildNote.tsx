import { Hammer } from "lucide-react";
import type { ReactNode } from "react";
import type { BuildFact } from "../../engine/format/repository-report";
import type { ResultOf } from "../../store/results/results";
import { Card } from "../controls/Card";
import { Prose } from "../controls/Prose";
import { PlaceLink } from "../editor/PlaceLink";
import { useWords } from "../words";

/** What the answer takes from Maven or Gradle, and from which line. */
export function BuildNote({
  result: { report, scenario },
}: {
  result: ResultOf<"state">;
}): ReactNode {
  const { build: words } = useWords().state;
  if (!report.fromBuild) return null;
  // Modules that say the same are told once for each side.
  const keyOf = ({ what, value, range }: BuildFact): string => `${what} ${range.input} ${value}`;
  const facts = new Map(report.fromBuild.toReversed().map((fact) => [keyOf(fact), fact]));
  return (
    <Card tone="neutral" icon={Hammer} title={words.title}>
      {[...facts].toReversed().map(([key, fact]) => (
        <p key={key}>
          <Prose text={words.fact(fact)} /> <PlaceLink scenario={scenario} range={fact.range} />
        </p>
      ))}
    </Card>
  );
}
