import type { languageRules } from "../../engine/rules/language-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

export const languageRuleTexts: RuleTexts<typeof languageRules> = {
  "kotlin/not-a-pojo": {
    title: "This Kotlin class goes to Kryo",
    reason:
      "A Kotlin class is a POJO only if its properties are `var` and it has a no-argument constructor. Most data classes therefore go to Kryo.",
    message: ({ type, vals, required }) => {
      const reasons = [
        vals.length > 0 && `a \`val\` has no setter (${codeList(vals)})`,
        required.length > 0 &&
          `there is no no-argument constructor unless every parameter has a default (${codeList(required)})`,
      ];
      return `${code(type)} is not a POJO: ${reasons.filter(Boolean).join(", and ")}. Under Kryo it can never change safely.`;
    },
    advice: ({ shape }) => `Before it is in a savepoint, give it this shape: ${code(shape)}`,
  },
  "kotlin/class-changed": {
    title: "Kotlin class changed",
    reason:
      "A Kotlin class under Kryo changes unseen by Flink's check. One that moves between Kryo and the POJO serializer is refused.",
    message: ({ type, wasPojo, isPojo }) => {
      if (wasPojo === isPojo)
        return `${code(type)} changed under Kryo. Flink's check cannot see it, so values may be garbled silently, or fail to be read.`;
      return `${code(type)} ${isPojo ? "becomes" : "stops being"} a POJO. Neither serializer reads the other's bytes, so Flink refuses the state.`;
    },
    advice: () =>
      "Leave the class exactly as it was, or rewrite the savepoint with the State Processor API.",
  },
  "scala/case-class": {
    title: "A case class cannot evolve",
    reason:
      "Flink's own serializer stores a case class by position, like a tuple, so it cannot evolve.",
    message: ({ type }) =>
      `Flink's own serializer stores ${code(type)} by position, and cannot add or remove a field, whatever its defaults. Third-party serializers have their own rules.`,
    advice: () => "For state that has to change, use a POJO or an Avro type.",
  },
  "scala/fields-changed": {
    title: "A case class gained or lost a field",
    reason:
      "Flink's own serializer refuses a case class with another number of fields. Default arguments play no part.",
    message: ({ type }) =>
      `Flink's own case class serializer refuses a ${code(type)} with another number of fields, whatever their defaults. Third-party serializers have their own rules.`,
    advice: () =>
      "Keep the fields as they were, or rewrite the savepoint with the State Processor API.",
  },
  "language/not-analysed": {
    title: "Not analysed in this language",
    reason:
      "The playground reads only the parameters of a Kotlin or Scala class, and gives no answer where they are not enough.",
    message: ({ language }) =>
      `Only the parameters of a ${language} class are read here, which is not enough to answer for this change.`,
    advice: () => "For a class with the shape of a POJO, paste the same class as Java.",
  },
};
