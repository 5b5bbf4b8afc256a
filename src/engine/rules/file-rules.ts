import type { SourceFile, StateScenario } from "../format/state-scenario";
import { stateExample, withFile } from "./example";
import { EVOLUTION_PAGE } from "./flink-sources";
import { rule } from "./rule";

const OPTIONS = "case class Options(isVerbose: Boolean)\n";

function scalaJob(type: string): string {
  return `object Tally {\n  val descriptor = new ValueStateDescriptor("tally", classOf[${type}])\n}\n`;
}

function scalaExample(before: string, after: string): StateScenario {
  const named = (type: string): { files: SourceFile[] } => ({
    files: [{ name: "Tally.scala", text: scalaJob(type) }],
  });
  const scenario = stateExample("", "", { old: named(before), new: named(after) });
  return withFile(scenario, "Options.scala", OPTIONS);
}

/** Files that a job uses, and that are unreadable or in a language that is not analysed. */
export const fileRules = {
  "file/not-read": rule<{
    name: string;
    language: string;
    cause: "edited" | "uses" | "release";
    used?: string;
  }>({
    risk: "unknown",
    source: EVOLUTION_PAGE,
    example: scalaExample("Int", "Long"),
  }),
  "file/untouched": rule<{ names: string[] }>({
    risk: "none",
    warning: true,
    source: EVOLUTION_PAGE,
    example: scalaExample("Int", "Int"),
  }),
};
