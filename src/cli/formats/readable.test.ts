import { expect, test } from "vitest";
import { readable } from "./readable";

const objectOf = (values) => ({
  kind: "object",
  path: "",
  members: values.map((value, index) => ({ key: `f${index}`, value })),
});
const number = (text, change) => ({ kind: "number", path: "", text, change });

test("a narrow record is shown whole", () => {
  expect(readable(objectOf([number("1"), number("2")]))).toBe(`{"f0": 1, "f1": 2}`);
});

test("a wide record is cut down to its first field and what changes, at any depth", () => {
  const values = Array.from({ length: 20 }, (_, index) => number(String(index)));
  values[5] = number("5", "dropped");
  values[9] = objectOf([number("90"), number("91", "altered")]);
  expect(readable(objectOf(values))).toBe(`{"f0": 0, "f5": 5, "f9": {"f0": 90, "f1": 91}, …}`);
});

test("on request a wide record is shown whole, at any depth", () => {
  const wide = objectOf(Array.from({ length: 20 }, (_, index) => number(String(index))));
  expect(Object.keys(JSON.parse(readable(objectOf([wide]), true)).f0)).toHaveLength(20);
});
