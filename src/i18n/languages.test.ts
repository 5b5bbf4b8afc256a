import { expect, test } from "vitest";
import { languageFor } from "./languages";

test.each([
  [["zh-CN", "en"], "zh-CN"],
  [["zh"], "zh-CN"],
  [["zh-Hans-SG"], "zh-CN"],
  [["en-GB", "zh-CN"], "en"],
  [["de", "zh-TW", "en"], "zh-CN"],
  [["zu"], "en"],
  [[], "en"],
])("a browser that prefers %j gets %s", (preferences, language) => {
  expect(languageFor(preferences)).toBe(language);
});
