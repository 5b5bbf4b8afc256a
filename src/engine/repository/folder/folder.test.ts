import { describe, expect, test } from "vitest";
import { readFolder } from "./read-folder";
import { readSettings } from "./read-settings";
import { matcherOf } from "./select-files";

const entriesOf = (files) =>
  Object.entries(files).map(([path, content]) => ({
    path,
    read: async () => Buffer.from(content),
  }));
const blank = (paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const namesRead = async (files, options) =>
  (await readFolder(entriesOf(files), options)).map(({ name }) => name);

test("tests and build output are skipped, and packages of their names are not", async () => {
  const kept = [
    "a/src/main/java/build/A.java",
    "a/src/main/java/test/B.java",
    "out/src/main/C.java",
  ];
  const skipped = [
    "a/src/test/java/T.java",
    "a/src/integrationTest/java/T.java",
    "a/target/classes/O.avsc",
    "a/build/G.java",
    "a/src/main/README.md",
    ".idea/X.java",
  ];
  expect(await namesRead(blank([...kept, ...skipped]))).toEqual(kept);
});

test("a path that is named is read, and the rest is context", async () => {
  const files = blank(["src/main/A.java", "src/test/T.java"]);
  expect(await readFolder(entriesOf(files), { named: ["src/test"] })).toEqual([
    { name: "src/main/A.java", text: "", isContext: true },
    { name: "src/test/T.java", text: "" },
  ]);
});

test("each .gitignore counts from its own folder, and so do exclusions", async () => {
  const files = {
    ".gitignore": "\ufeffgen/\r\n*Copy.java\r\n",
    "a/.gitignore": "/Old.java\n!KeptCopy.java",
    ...blank([
      "a/gen/G.java",
      "a/Old.java",
      "Old.java",
      "ACopy.java",
      "a/KeptCopy.java",
      "x/L.java",
    ]),
  };
  const options = { isExcluded: matcherOf(["x"]) };
  expect(await namesRead(files, options)).toEqual(["Old.java", "a/KeptCopy.java"]);
});

describe("encodings", () => {
  const gbk = [0x2f, 0x2f, 0xb6, 0xa9, 0xb5, 0xa5];
  const pom =
    "<project><properties><project.build.sourceEncoding>GBK</project.build.sourceEncoding></properties></project>";

  test("the build's is used without a warning, unless another is named", async () => {
    const entries = entriesOf({ "A.java": gbk, "pom.xml": pom });
    expect((await readFolder(entries))[0]).toEqual({ name: "A.java", text: "//订单" });
    expect((await readFolder(entries, { encoding: "latin1" }))[0].encoding).toBe("windows-1252");
  });

  test("bytes that are no text are a fault of that file alone", async () => {
    const files = await readFolder(entriesOf({ "A.java": gbk, "B.java": "b" }), {
      encoding: "utf-8",
    });
    expect(files.map(({ fault }) => fault?.id)).toEqual(["text/not-in-encoding", undefined]);
  });
});

test.each([
  ["[]", "settings/not-an-object", "["],
  ['{"flink": 1.20}', "settings/bad-value", "1.20"],
  ['{"exlude": []}', "settings/unknown-key", "[]"],
  ['{"allow": [{"rule": "pojo/field-removed"}]}', "settings/missing-key", '{"rule'],
  ['{"allow": [{"rule": "pojo/field-removed", "reason": " "}]}', "settings/empty-value", '" "'],
  ['{"allow": [{"rule": "pojo/typo", "reason": "x"}]}', "settings/unknown-rule", '"pojo/typo"'],
  ['{"paths": ["a",]}', "json/trailing-comma", ","],
])("the mistake in %s is named and placed", (text, id, start) => {
  const diagnostics = [{ id, range: expect.objectContaining({ start: text.indexOf(start) }) }];
  expect(() => readSettings(text)).toThrow(
    expect.objectContaining({ diagnostics: diagnostics.map((it) => expect.objectContaining(it)) }),
  );
});
