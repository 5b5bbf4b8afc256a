import { expect, test } from "vitest";
import { ALL_EXAMPLES, FIRST_EXAMPLES } from "../../lessons/examples";
import { sideLeftAsExample } from "./example-side";

const example = FIRST_EXAMPLES.state;
const own = { ...example.old, files: [{ name: "Card.java", text: "public class Card {}" }] };

test("the user's own code on one side leaves the example on the other", () => {
  expect(sideLeftAsExample({ ...example, old: own })).toBe("new");
  expect(sideLeftAsExample({ ...example, new: own })).toBe("old");
  expect(sideLeftAsExample({ ...example, old: own, new: own })).toBeUndefined();
});

test("an example that is edited, or an attempt at a lesson, is meant as it is", () => {
  const states = ALL_EXAMPLES.map(([, { scenario }]) => scenario).filter(
    ({ kind }) => kind === "state",
  );
  expect(states.length).toBeGreaterThan(15);
  for (const scenario of states) {
    const files = scenario.new.files.map((file) => ({ ...file, text: `${file.text}// mine` }));
    expect(sideLeftAsExample({ ...scenario, new: { ...scenario.new, files } })).toBeUndefined();
  }
  expect(sideLeftAsExample({ ...example, new: own, lesson: "rename-field" })).toBeUndefined();
});
