import { Info, Library } from "lucide-react";
import type { ReactNode } from "react";
import type { RegistryFinding } from "../../engine/format/registry-report";
import { isSamePair, openPair } from "../../store/edits/registry-edits";
import type { ResultOf } from "../../store/results/results";
import { Prose } from "../controls/Prose";
import { Card, CardAdvice } from "../controls/Card";
import type { FindingOwner } from "../findings/FindingCard";
import { FindingsPane } from "../findings/FindingsPane";
import { useWords } from "../words";

/** The findings of every pair that the level promises, then the open pair's if it is not one. */
export function RegistryFindings({ result }: { result: ResultOf<"registry"> }): ReactNode {
  const words = useWords();
  const { findings, open, pairs, reason, notes } = result.report;
  const isPromised = pairs.some((pair) => pair.promised && isSamePair(pair, open));
  const besides = new Set(isPromised ? [] : open.findings);

  function ownerOf(finding: RegistryFinding): FindingOwner | undefined {
    const { pair } = finding;
    if (!pair) return undefined;
    const name = (besides.has(finding) ? words.registry.unpromisedPair : words.registry.pair)(pair);
    return { name, isOpen: isSamePair(pair, open), open: () => openPair(pair) };
  }

  const cards = (
    <>
      <Card tone="neutral" icon={Library} title={words.registry.reasonTitle}>
        <p>
          <Prose text={words.message(reason)} />
        </p>
      </Card>
      {notes.length > 0 && (
        <Card tone="neutral" icon={Info} title={words.registry.notesTitle}>
          {notes.map((note, index) => (
            <CardAdvice key={index}>
              <Prose text={words.message(note)} />
            </CardAdvice>
          ))}
        </Card>
      )}
    </>
  );
  return (
    <FindingsPane
      result={result}
      findings={[...findings, ...besides]}
      ownerOf={ownerOf}
      notes={cards}
    />
  );
}
