import { expect, test } from "vitest";
import { registryExample, stateExample } from "../../engine/rules/example";
import { edited, rearranged, stepped } from "./revise";
import { newSheet } from "./sheet";

const withText = (text) => stateExample("class A {}", text);
const start = () => newSheet(withText(""));
const typed = (sheet, texts, now = 0) =>
  texts.reduce((each, text) => edited(each, withText(text), now), sheet);
const history = ({ revisions }) => revisions.undo.map(({ scenario }) => scenario.new.files[0].text);

test("keystrokes are one step until the line ends or the typing pauses", () => {
  const sheet = typed(start(), ["a", "ab", "ab\n", "ab\nc"]);
  expect(history(sheet)).toEqual(["", "ab\n"]);
  expect(history(typed(sheet, ["ab\ncd"], 5_000))).toEqual(["", "ab\n", "ab\nc"]);
});

test("a paste is a step of its own, even amid typing", () => {
  expect(history(typed(start(), ["a", "a pasted", "a pasted!"]))).toEqual(["", "a", "a pasted"]);
});

test("typing after Undo starts a step, and ends Redo", () => {
  const sheet = typed(stepped(typed(start(), ["a", "a pasted"]), "undo"), ["ab"]);
  expect(history(sheet)).toEqual(["", "a"]);
  expect(sheet.revisions.redo).toEqual([]);
});

test("a look at another pair is no step, makes no draft and keeps the link", () => {
  const scenario = registryExample("FULL", "a", "b");
  const sheet = newSheet(scenario, { link: { fragment: "#v1/x", panel: "" } });
  const looked = { ...scenario, pair: { reader: 0, writer: 1 } };
  expect(edited(sheet, looked)).toEqual({ ...sheet, scenario: looked });
});

test("a rearrangement keeps the earlier steps and a hidden result, and Undo has its view back", () => {
  const sheet = { ...typed(start(), ["class B {}"]), prediction: "pending" };
  sheet.view.openFile = { new: 1 };
  const moved = rearranged(sheet, withText("class C {}"));
  expect(history(moved)).toEqual(["", "class B {}"]);
  expect([moved.prediction, moved.view.openFile]).toEqual(["pending", {}]);
  expect(stepped(moved, "undo").view.openFile).toEqual({ new: 1 });
});

test("a lesson's attempts share one draft, until one becomes the user's own scenario", () => {
  const inLesson = (text) => ({ ...withText(text), lesson: "add-field" });
  const [first, second] = ["a", "b"].map((text) => edited(newSheet(inLesson("")), inLesson(text)));
  expect(first.draft).toEqual(second.draft);
  expect(edited(first, withText("a")).draft.id).not.toBe(first.draft.id);
});
