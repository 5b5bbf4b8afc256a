import { createRequire } from "node:module";
import avsc from "avsc";
import { Language, Parser } from "web-tree-sitter";
import { avroPair, pojoPair, registryScenario, stateScenario } from "../inputs.mjs";
import { beside, race, verdictOf } from "../measure.mjs";

const FIRST_ANSWER = { records: false };
const WARM = { rounds: 200, warmUp: 100 };

export async function* pojoVerdict() {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve("tree-sitter-java/tree-sitter-java.wasm");
  const parser = new Parser().setLanguage(await Language.load(grammar));
  for (const hasAccessors of [true, false]) {
    const texts = pojoPair(100, hasAccessors);
    const scenario = stateScenario(texts);
    const parse = () => texts.forEach((text) => parser.parse(text).delete());
    const what = `100 ${hasAccessors ? "fields with getters and setters" : "public fields"}`;
    yield beside(
      what,
      await race([() => verdictOf(scenario, FIRST_ANSWER), parse], WARM),
      "parsing",
      2,
    );
  }
}

export async function* avroVerdict() {
  const texts = avroPair(100);
  const resolve = () => {
    const [writer, reader] = texts.map((text) => avsc.Type.forSchema(JSON.parse(text)));
    reader.createResolver(writer);
  };
  for (const scenario of [registryScenario(texts), stateScenario(texts)]) {
    const times = await race([() => verdictOf(scenario, FIRST_ANSWER), resolve], WARM);
    yield beside(`100 fields, ${scenario.kind}`, times, "avsc", 1);
  }
}
