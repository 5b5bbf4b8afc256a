import { expect, test } from "vitest";
import { freeName } from "./file-names";

test("a name that is taken gets a number before its extension", () => {
  const files = ["A.java", "A-2.java"].map((name) => ({ name, text: "" }));
  expect(freeName("A.java", files)).toBe("A-3.java");
  expect(freeName("B.java", files)).toBe("B.java");
});
