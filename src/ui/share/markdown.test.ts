import { expect, test } from "vitest";
import { stateExample } from "../../engine/rules/example";
import { en } from "../../i18n/en";
import { page } from "../../i18n/en/page";
import { wordsOf } from "../words";
import { toMarkdown } from "./markdown";

const ENGLISH = wordsOf(page, en);
const link = "https://example.com/#v1/abc";

test("a source cannot close the fence around it", () => {
  const text = "class A {\n/*\n````\n# not a heading\n*/\n}";
  const markdown = toMarkdown({ scenario: stateExample(text, "class B {}"), link }, ENGLISH);

  expect(markdown).toContain(`\`\`\`\`\`java\n${text}\n\`\`\`\`\`\n`);
  expect(markdown).toContain("```java\nclass B {}\n```\n");
});

test("a file's name stays one piece of code", () => {
  const scenario = stateExample("", "");
  scenario.old.files[0].name = "a`\n\n<b>x</b>";

  expect(toMarkdown({ scenario, link }, ENGLISH)).toContain("Old `aˋ <b>x</b>`:");
});

test("markup in a sentence is escaped, except inside code", () => {
  const words = { ...ENGLISH, message: () => "<img> [a](b) *c* @team `__proto__`" };
  const report = { findings: [] };
  const [heading] = toMarkdown({ scenario: stateExample("", ""), report, link }, words).split("\n");

  expect(heading).toBe("### \\<img\\> \\[a\\](b) \\*c\\* \\@team `__proto__`");
});
