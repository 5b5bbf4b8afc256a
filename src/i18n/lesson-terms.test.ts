import { describe, expect, test } from "vitest";
import { LESSON_IDS, LESSONS } from "../lessons";
import { lessons as en } from "./en/lessons";
import { firstMentions, termIdsOf } from "./glossary";
import { markTerms, newTerms } from "./lesson-terms";
import { lessons as zhCN } from "./zh-CN/lessons";

test("a term is marked once, as a whole word, by its longest form, and never in code", () => {
  const mark = firstMentions(en.glossary);
  const marked = (sentence) => mark(sentence).flatMap(({ text, term }) => (term ? text : []));
  expect(marked("`state` of Schema Registry: a keyboard, topics, a topic")).toEqual([
    "Schema Registry",
    "topics",
  ]);
  expect(marked("A topic’s state")).toEqual(["state"]);
});

describe.each([
  ["en", en],
  ["zh-CN", zhCN],
])("%s", (_language, { texts, glossary }) => {
  test("each term of the glossary stands in some lesson", () => {
    const phrases = LESSON_IDS.flatMap((id) =>
      Object.values(markTerms(texts[id], glossary)).flat(2),
    );
    const used = new Set(phrases.map(({ term }) => term));
    expect(termIdsOf(glossary).filter((term) => !used.has(term))).toEqual([]);
  });

  test("a term is new only in the first lesson that uses it", () => {
    const newIn = (id) => {
      const earlier = LESSON_IDS.slice(0, LESSON_IDS.indexOf(id)).map((each) => texts[each]);
      return newTerms(texts[id], earlier, glossary);
    };
    expect(newIn("add-field").afterPrediction).toEqual(["pojo", "migration"]);
    expect(newIn("under-kryo").afterPrediction).toEqual(["kryo"]);
    expect(newIn("stay-a-pojo").afterPrediction).toEqual([]);
  });

  test.each(LESSON_IDS)("%s has words for each of its mistakes, and for its job's code", (id) => {
    const { mistakes = {}, jobCode } = LESSONS[id];
    expect(Object.keys(texts[id].mistakes ?? {})).toEqual(Object.keys(mistakes));
    expect(texts[id].jobCode === undefined).toBe(jobCode === undefined);
  });
});
