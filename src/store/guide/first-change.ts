import { snapshotIndex, sourcesOf } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { InputName, Source, SourceRange } from "../../engine/format/source";
import type { View } from "../workspace/sheet-view";

type Pair = [old: Source | undefined, next: Source | undefined];

/** Where the two texts that are compared first differ, in each of them. Nothing if they do not. */
export function firstChange(scenario: Scenario, view: View): SourceRange[] {
  for (const [old, next] of pairsOf(scenario, view)) {
    if (!old || !next || old.text === next.text) continue;
    let at = 0;
    while (old.text[at] === next.text[at]) at++;
    return [old, next].map(({ input, fileIndex }) => ({ input, fileIndex, start: at, end: at }));
  }
  return [];
}

/** The texts that may stand side by side, with those that are in front first. */
function pairsOf(scenario: Scenario, { openFile, question }: View): Pair[] {
  const text = (input: InputName, index = 0): Source | undefined =>
    sourcesOf(scenario, input).at(index);
  switch (scenario.kind) {
    case "state": {
      const inFront: Pair = [text("old", openFile.old), text("new", openFile.new)];
      if (openFile.old !== undefined || openFile.new !== undefined) return [inFront];
      const olds = sourcesOf(scenario, "old");
      const namesakes = sourcesOf(scenario, "new").map((next): Pair => [
        olds.find(({ name }) => name === next.name),
        next,
      ]);
      return [...namesakes, inFront];
    }
    case "registry": {
      const { writer = 0, reader = -1 } = scenario.pair ?? {};
      return [[text("versions", writer), text("versions", reader)]];
    }
    case "statement": {
      if (question === "query") return [[text("old"), text("new")]];
      const [subject] = scenario.subjects ?? [];
      const versions: Pair[] = subject
        ? [
            [
              text("versions", snapshotIndex(subject)),
              text("versions", subject.versions.length - 1),
            ],
          ]
        : [];
      return [[text("catalog"), text("newCatalog")], ...versions];
    }
  }
}
