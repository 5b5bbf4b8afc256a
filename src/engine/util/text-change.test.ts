import fc from "fast-check";
import { expect, test } from "vitest";
import { textChange } from "./text-change";

test("the change makes the one text of the other, and holds nothing that they share at an end", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 12 });
  const property = fc.property(text, text, (before, after) => {
    const { start, removed, inserted } = textChange(before, after);
    expect(before.slice(0, start) + inserted + before.slice(start + removed.length)).toBe(after);
    if (removed === "" || inserted === "") return;
    expect(removed[0]).not.toBe(inserted[0]);
    expect(removed.at(-1)).not.toBe(inserted.at(-1));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
