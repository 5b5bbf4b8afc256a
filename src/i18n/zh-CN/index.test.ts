import { expect, test } from "vitest";
import { RULES } from "../../engine/rules/catalogue";
import { evaluate } from "../../engine/testing/engine";
import { findingText, messageText } from "../dictionary";
import { en } from "../en";
import { lessons as enLessons } from "../en/lessons";
import { splitCode } from "../markup";
import { ruleEntries, searchEntries } from "../reference";
import { zhCN } from ".";
import { lessons } from "./lessons";
import { zh } from "./words";

const FAULTS = /undefined|\[object|NaN/;
/** Half-width punctuation or a space after a Chinese character, where Chinese goes on. */
const BAD_SETTING = /\p{Script=Han}(?:[,.:;?] | \p{Script=Han})|[，。：；] /u;

function expectChinese(text) {
  const parts = splitCode(text);
  const prose = parts.filter((_, index) => index % 2 === 0).join("x");
  expect(text).not.toMatch(FAULTS);
  expect(parts.length % 2, text).toBe(1);
  expect(prose).toMatch(/\p{Script=Han}/u);
  expect(prose).not.toMatch(BAD_SETTING);
}

function codeIn(text) {
  return new Set(splitCode(text).filter((_, index) => index % 2 === 1));
}

test.each(Object.entries(RULES))(
  "%s reads as Chinese, and names the same code as in English",
  async (id, rule) => {
    const report = await evaluate(rule.example);
    expectChinese(messageText(zhCN, report.headline));
    expectChinese(zhCN.rules[id].reason);
    for (const finding of report.findings) {
      const [chinese, english] = [zhCN, en].map((words) =>
        Object.values(findingText(words, finding)).filter(Boolean),
      );
      expect(chinese).toHaveLength(english.length);
      chinese.forEach(expectChinese);
      expect(chinese.map(codeIn)).toEqual(english.map(codeIn));
    }
  },
);

test.each(Object.entries(enLessons.texts))(
  "the lesson %s has all its hints, with the same code",
  (id, english) => {
    const chinese = lessons.texts[id];
    expect(chinese.hints.map(codeIn)).toEqual(english.hints.map(codeIn));
    expect(chinese.more).toHaveLength(english.more.length);
    [chinese.story, chinese.why, chinese.task, ...chinese.more, ...chinese.hints].forEach(
      expectChinese,
    );
  },
);

test("spaces stay around code and inside it, but not between Chinese words", () => {
  expect(zh`无法读取 ${"该值"} 和 ${"`姓 名`"} 字段`).toBe("无法读取该值和 `姓 名` 字段");
});

test.each([
  ["重命名字段", "pojo/field-renamed"],
  ["删除枚举常量", "enum/constant-removed"],
  ["decimal小数位数", "avro/decimal-scale-changed"],
  ["算子，uid", "job/uid-changed"],
])("a search for %s finds %s", (query, id) => {
  const entries = ruleEntries(RULES, zhCN);
  const { found } = searchEntries(entries, query, () => []);
  expect(found.map((entry) => entry.id)).toContain(id);
  expect(found.length).toBeLessThan(15);
});
