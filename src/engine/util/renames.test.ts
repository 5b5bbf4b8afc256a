import { expect, test } from "vitest";
import { guessRenames, wordsOf } from "./renames";

/** Each field is "type name position". */
function guess(removed, added) {
  const fields = (texts) =>
    texts.map((text) => text.split(" ")).map(([type, name, at]) => ({ type, name, position: +at }));
  return [...guessRenames(fields(removed), fields(added))].map(([a, b]) => `${a.name} ${b.name}`);
}

test.each([
  [["int amount 0"], ["int total 3"], ["amount total"]],
  [["int amount 0"], ["String note 0"], []],
  [["int user_id 0", "int n 1"], ["long userId 5", "char c 6"], ["user_id userId"]],
  [["int a 0", "int b 1"], ["int x 5", "int y 6"], []],
  [
    ["long startTime 0", "long endTime 1"],
    ["long beganTime 0", "long doneTime 1"],
    ["startTime beganTime", "endTime doneTime"],
  ],
  [["int itemCount 0", "int lineCount 1"], ["int count 1"], ["lineCount count"]],
])("%j → %j", (removed, added, expected) => {
  expect(guess(removed, added)).toEqual(expected);
});

test("names fall into words", () => {
  expect(wordsOf("_lastSeen_at2Day")).toEqual(["last", "seen", "at2", "day"]);
});
