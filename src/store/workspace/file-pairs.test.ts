import { expect, test } from "vitest";
import { changesOf, namesakesAmong } from "./file-pairs";

const named = (...names) => names.map((name) => ({ name, text: "" }));

test("files pair up across folders of different names, and across a loose file", () => {
  const old = named("v1/src/A.java", "v1/src/B.java", "v1/src/Gone.java");
  expect(namesakesAmong(old, named("B.java", "v2/src/A.java"))).toEqual([1, 0, undefined]);
});

test("classes of one name pair up within their modules, and none is taken twice", () => {
  const old = named("v1/billing/Job.java", "v1/audit/Job.java", "v1/fraud/Job.java");
  const next = named("v2/fraud/Job.java", "v2/audit/Job.java");
  expect(namesakesAmong(old, next)).toEqual([undefined, 1, 0]);
});

test("each file is marked against its namesake, unless the sides have nothing in common", () => {
  const next = [...named("A.java", "C.java"), { name: "B.java", text: "edited" }];
  expect(changesOf(next, named("A.java", "B.java"))).toEqual(["unchanged", "alone", "changed"]);
  expect(changesOf(next, named("Order.java"))).toEqual([]);
});
