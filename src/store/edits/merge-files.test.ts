import { expect, test } from "vitest";
import { mergeFiles } from "./merge-files";

const listed = (text, ...names) => names.map((name) => ({ name, text }));
const merged = (files, added) =>
  mergeFiles(files, added).map(({ name, text }) => `${name} ${text}`);

const FOLDER = listed("1", "shop/model/A.java", "shop/model/B.java", "shop/Job.java");

test("a folder from deeper in the tree replaces that folder alone", () => {
  expect(merged(FOLDER, listed("2", "model/A.java", "model/C.java"))).toEqual([
    "shop/Job.java 1",
    "shop/model/A.java 2",
    "shop/model/C.java 2",
  ]);
});

test("a file replaces its namesake, in its place", () => {
  expect(merged(FOLDER, listed("2", "A.java"))).toEqual([
    "shop/model/A.java 2",
    "shop/model/B.java 1",
    "shop/Job.java 1",
  ]);
});

test.each(["shop", "shop-next"])("a folder dropped again as %s loses its deleted files", (top) => {
  const next = listed("2", `${top}/model/A.java`, `${top}/Job.java`);
  expect(mergeFiles([...FOLDER, ...listed("1", "Own.java")], next)).toEqual([
    ...listed("1", "Own.java"),
    ...next,
  ]);
});

test("another module is added, although it has a class of the same name", () => {
  const audit = listed("2", "audit/Job.java", "audit/Entry.java");
  expect(mergeFiles(FOLDER, audit)).toEqual([...FOLDER, ...audit]);
});

test("of several namesakes, the one in the same package is replaced", () => {
  const files = ["a", "b"].map((each) => ({ name: `p/${each}/U.java`, text: `package ${each};` }));
  expect(merged(files, listed("package b; class U {}", "U.java"))).toEqual([
    "p/a/U.java package a;",
    "p/b/U.java package b; class U {}",
  ]);
});
