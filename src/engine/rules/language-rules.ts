import { stateExample } from "./example";
import { EVOLUTION_PAGE, TYPES_PAGE } from "./flink-sources";
import { rule } from "./rule";
import { checkRefuses, checkRefusesPart, rarely, serializerChange, usually } from "./thrown";

/** Flink's Scala API makes an anonymous subclass of the serializer for each case class. */
const CASE_CLASSES = /(CaseClass|\$anon).* to .*(CaseClass|\$anon)/;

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
    throws: rarely(...serializerChange(/^(Pojo|Kryo) to (Pojo|Kryo)$/)),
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
    throws: [
      ...usually(...checkRefuses(CASE_CLASSES)),
      ...rarely(...checkRefusesPart(CASE_CLASSES)),
    ],
    example: stateExample(SCALA, "case class Visit(page: String, hits: Int = 0)\n"),
  }),
  "language/not-analysed": rule<{ language: string }>({
    risk: "unknown",
    source: TYPES_PAGE,
    example: stateExample(SCALA, "case class Visit(page: Option[String])\n"),
  }),
};
