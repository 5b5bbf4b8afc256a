import type { OldSourcePart, savepointRules } from "../../engine/rules/savepoint-rules";
import type { RuleTexts } from "../dictionary";
import { codeList } from "./words";

const NOT_IN_SAVEPOINT: Record<OldSourcePart, (types: string) => string> = {
  kryo: (types) =>
    `Kryo wrote ${types}, and a savepoint does not say what that held. If it has changed, values may be garbled.`,
  equals: (types) =>
    `${types} ignores some fields when it is compared. If the old code did not, elements or keys merge.`,
  hashCode: (types) =>
    `A savepoint does not say how ${types} was hashed. If \`hashCode()\` has changed, keys miss their state.`,
  constructor: (types) =>
    `The constructor of ${types} runs on every stored value. If it has changed, it may reject or alter some.`,
  subclass: (types) =>
    `The savepoint does not have the old fields of ${types}. If one is stored and has changed, it may be misread.`,
};

export const savepointRuleTexts: RuleTexts<typeof savepointRules> = {
  "type/old-source-needed": {
    title: "Only the old source can tell",
    reason:
      "A savepoint describes serializers, and holds no code. It says nothing of classes under Kryo, of `equals` and `hashCode`, or of a constructor.",
    message: ({ types, about }) => NOT_IN_SAVEPOINT[about](codeList(types)),
    advice: () => "Add the old source beside the savepoint.",
  },
  "pojo/nulls-not-checked": {
    title: "Primitive fields must not have been boxed",
    reason:
      "A primitive and its wrapper share a serializer, so a savepoint does not say whether a field could be null. A stored null cannot be put into a primitive.",
    message: ({ paths }) =>
      `${codeList(paths)} cannot be null. The savepoint does not say whether that was so before, and only the records shown here were checked.`,
    advice: () => "Add the old source, or check every record with `rewrite`.",
  },
};
