import { expect, test } from "vitest";
import { sourcesOf } from "../../engine";
import { LESSONS } from "../../lessons";
import { openingView } from "./sheet-view";
import { firstChange } from "./first-change";

function textsAtChange(scenario) {
  return firstChange(scenario, openingView(scenario)).map(({ input, fileIndex, start }) =>
    sourcesOf(scenario, input)[fileIndex].text.slice(start, start + 4),
  );
}

test.each([
  ["rename-field", ["amou", "tota"]],
  ["migration-rules", ["weig", "gram"]],
  ["upgrade-first", ["bike", "dock"]],
  ["snapshot", ["5' S", "60' "]],
  ["upgrade-to-flink-2", []],
])("%s opens on %j", (id, texts) => {
  expect(textsAtChange(LESSONS[id].start)).toEqual(texts);
});

test("of several files, the one that changed is found", () => {
  const { start } = LESSONS["rename-field"];
  const withBase = (side) => ({ ...side, files: [{ name: "Base.java", text: "" }, ...side.files] });
  const scenario = { ...start, old: withBase(start.old), new: withBase(start.new) };
  expect(textsAtChange(scenario)).toEqual(["amou", "tota"]);
});
