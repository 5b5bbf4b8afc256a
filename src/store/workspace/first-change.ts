import { snapshotIndex, sourcesOf } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { InputName, Source, SourceRange } from "../../engine/format/source";
import { namesakesAmong } from "./file-pairs";
import { firstDifference } from "./preamble";
import type { View } from "./sheet-view";

type Pair = [old: Source | undefined, next: Source | undefined];

/** Where the two texts that are compared first differ, in each of them. Nothing if they do not. */
export function firstChange(scenario: Scenario, view: View): SourceRange[] {
  for (const [old, next] of pairsOf(scenario, view)) {
    const offsets = old && next && firstDifference(old.text, next.text);
    if (offsets) return [pointIn(old, offsets[0]), pointIn(next, offsets[1])];
  }
  return [];
}

function pointIn({ input, fileIndex }: Source, at: number): SourceRange {
  return { input, fileIndex, start: at, end: at };
}

/** The texts that may stand side by side, with those that are in front first. */
function pairsOf(scenario: Scenario, { openFile, question }: View): Pair[] {
  const text = (input: InputName, index = 0): Source | undefined =>
    sourcesOf(scenario, input).at(index);
  switch (scenario.kind) {
    case "state":
      return filePairs(sourcesOf(scenario, "old"), sourcesOf(scenario, "new"), openFile);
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

/** Namesakes, as far as they leave a chosen file in front. A renamed class has none, so the files in front follow. */
function filePairs(olds: Source[], news: Source[], chosen: View["openFile"]): Pair[] {
  const namesakes = namesakesAmong(news, olds).flatMap((old, next): Pair[] => {
    if (old === undefined) return [];
    const isInFront = (chosen.old ?? old) === old && (chosen.new ?? next) === next;
    return isInFront ? [[olds[old], news[next]]] : [];
  });
  return namesakes.length > 0 ? namesakes : [[olds[chosen.old ?? 0], news[chosen.new ?? 0]]];
}
