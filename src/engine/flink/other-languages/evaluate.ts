import { detectLanguage } from "../../format/detect-language";
import { refuse } from "../../format/diagnostic";
import { unfenceSource } from "../../util/markdown-fence";
import { worstRisk } from "../../format/risk";
import { rangeIn, type Source } from "../../format/source";
import { sourcesOf } from "../../format/sources";
import type { StateReport } from "../../format/state-report";
import type { StateScenario } from "../../format/state-scenario";
import { tokensOf } from "../../java/nodes";
import { finding } from "../../rules/finding";
import { kotlinAsJava } from "../source/kotlin/as-java";
import { dataClassesIn } from "./classes";
import { reportOf, type ClassSide } from "./report";
import { kotlinFindings, scalaFindings } from "./rules";

const LANGUAGES = {
  kotlin: { name: "Kotlin", findingsOf: kotlinFindings },
  scala: { name: "Scala", findingsOf: scalaFindings },
};

type SideName = "old" | "new";

/** The answer for Scala, and for Kotlin that is not read as the Java that it compiles to. */
export function evaluateOtherLanguage(scenario: StateScenario): StateReport | undefined {
  const sources = [...sourcesOf(scenario, "old"), ...sourcesOf(scenario, "new")];
  if (!otherLanguageOf(sources.filter((source) => !kotlinAsJava(source)))) return undefined;
  const language = sharedLanguage(scenario);
  if (!language) return undefined;
  const { name, findingsOf } = LANGUAGES[language];
  const before = readClasses(scenario, "old", undefined);
  const after = readClasses(scenario, "new", before.chosen?.name);
  // flink-scala-api has serializers of its own, which follow other rules than Flink's.
  const hasOwnSerializers = sources.some(({ text }) => /\borg\.apache\.flinkx\./.test(text));
  const findings =
    before.chosen && after.chosen && !hasOwnSerializers
      ? findingsOf(before.chosen, after.chosen)
      : [];

  // We read too little of these languages to call any change safe.
  const isTouched = printOf(scenario, "old") !== printOf(scenario, "new");
  if (!before.chosen || (isTouched && worstRisk(findings) === "none")) {
    const place = { path: "", new: after.chosen?.range };
    findings.push(finding("language/not-analysed", place, { language: name }));
  }
  return reportOf(scenario, before, after, findings);
}

function sharedLanguage(scenario: StateScenario): keyof typeof LANGUAGES | undefined {
  const [language, newLanguage] = (["old", "new"] as const).map((side) =>
    otherLanguageOf(sourcesOf(scenario, side)),
  );
  if (language === newLanguage) return language;
  const side = language ? "new" : "old";
  const range = rangeIn({ input: side, fileIndex: 0 }, 0, 0);
  const isEmpty = scenario[side].files.every(({ text }) => text.trim() === "");
  return isEmpty
    ? refuse(range, "state/no-type", { side })
    : refuse(range, "state/mixed-languages", {});
}

function otherLanguageOf(sources: Source[]): keyof typeof LANGUAGES | undefined {
  return sources
    .map(detectLanguage)
    .find((language) => language === "kotlin" || language === "scala");
}

function readClasses(
  scenario: StateScenario,
  side: SideName,
  likely: string | undefined,
): ClassSide {
  const classes = sourcesOf(scenario, side).flatMap(dataClassesIn);
  const wanted = scenario[side].type?.split(".").at(-1) ?? likely;
  return { classes, chosen: classes.find(({ name }) => name === wanted) ?? classes[0] };
}

/** Equal for two sides that differ only in layout and comments. */
function printOf(scenario: StateScenario, side: SideName): string {
  const { flink, ttl = false, type, files } = scenario[side];
  const code = files.map(({ text }) => tokensOf(unfenceSource(text).text).join(" "));
  return [flink, ttl, type, ...code].join(" ");
}
