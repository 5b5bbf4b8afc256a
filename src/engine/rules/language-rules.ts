import { stateExample } from "./example";
import { EVOLUTION_PAGE, TYPES_PAGE } from "./flink-sources";
import { rule } from "./rule";
import { CHECK_REFUSES } from "./thrown";

const KOTLIN = "data class Visit(val page: String)\n";
const SCALA = "case class Visit(page: String)\n";

/** Kotlin and Scala are read only as far as the parameters of their data and case classes. */
export const languageRules = {
  "kotlin/not-a-pojo": rule<{ type: string; vals: string[]; required: string[]; shape: string }>({
    risk: "none",
    warning: true,
    source: TYPES_PAGE,
    example: stateExample(KOTLIN, KOTLIN),
  }),
  "kotlin/class-changed": rule<{ type: string; wasPojo: boolean; isPojo: boolean }>({
    risk: "unknown",
    source: EVOLUTION_PAGE,
    throws: CHECK_REFUSES,
    example: stateExample(KOTLIN, "data class Visit(val page: String, val hits: Int = 0)\n"),
  }),
  "scala/case-class": rule<{ type: string }>({
    risk: "none",
    warning: true,
    source: EVOLUTION_PAGE,
    example: stateExample(SCALA, SCALA),
  }),
  "scala/fields-changed": rule<{ type: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: CHECK_REFUSES,
    example: stateExample(SCALA, "case class Visit(page: String, hits: Int = 0)\n"),
  }),
  "language/not-analysed": rule<{ language: string }>({
    risk: "unknown",
    source: TYPES_PAGE,
    example: stateExample(SCALA, "case class Visit(page: Option[String])\n"),
  }),
};
