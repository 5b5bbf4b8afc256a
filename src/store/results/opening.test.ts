import { expect, test } from "vitest";
import { positionAt, readScenario } from "../../engine";
import { openingView } from "../workspace/sheet-view";
import { openingRanges } from "./opening";

const files = (folder, texts) =>
  Object.entries(texts).map(([name, text]) => ({ name: `${folder}/${name}`, text }));

const scenario = readScenario({
  version: 1,
  kind: "state",
  old: { files: files("v1", { "Same.java": "", "Log.java": "a\nb", "State.java": "a\nb\nc" }) },
  new: { files: files("v2", { "Log.java": "a\nB", "State.java": "a\nbb\nC", "Same.java": "" }) },
});
const inNewState = { risk: "fails", new: { input: "new", fileIndex: 1, start: 5, end: 6 } };

function opened(findings, openFile = {}) {
  return openingRanges(scenario, findings, { ...openingView(scenario), openFile }).map((range) => {
    const { name, text } = scenario[range.input].files[range.fileIndex];
    return `${name}:${positionAt(text, range.start).line}`;
  });
}

test("a finding on one side opens the same line of the namesake on the other", () => {
  expect(opened([{ risk: "fails" }, inNewState])).toEqual(["v1/State.java:3", "v2/State.java:3"]);
});

test("without a finding on the change, the first changed line opens", () => {
  expect(opened([{ ...inNewState, warning: true }])).toEqual(["v1/Log.java:2", "v2/Log.java:2"]);
});

test("a file that was chosen stays in front, and is joined by its namesake", () => {
  expect(opened([inNewState], { new: 0 })).toEqual(["v1/Log.java:2", "v2/Log.java:2"]);
});
