import { expect, test } from "vitest";
import { folderOf } from "./folders";

test("shared folders are left out, and a chain of single folders is one line", () => {
  const paths = ["shop/src/a/b/A.java", "shop/src/c/C.java", "shop/src/Job.java", "other/X.java"];
  expect(folderOf(paths, [0, 1, 2])).toMatchObject({
    files: [2],
    folders: [
      { name: "a/b", path: "shop/src/a/b/", files: [0], folders: [] },
      { name: "c", files: [1] },
    ],
  });
});
