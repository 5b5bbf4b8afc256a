import type { FlawReason } from "../../engine/format/messages/state-messages";
import { capitalize, codeList } from "./words";

type Flaw = { reason: FlawReason; names: string[] };

/** Why a class is not a POJO, as a clause. */
export function flawClause({ reason, names }: Flaw): string {
  const list = codeList(names);
  const isOne = names.length === 1;
  const clauses: Record<FlawReason, string> = {
    "not-public": "the class is not public",
    "inner-class": "it is an inner class, and not a static one",
    "no-fields": "it has no fields to store",
    "shadowed-field": `${list} ${isOne ? "is" : "are"} declared in a superclass too`,
    "no-getter": `${list} ${isOne ? "is not public and has" : "are not public and have"} no getter that Flink accepts`,
    "no-setter": `${list} ${isOne ? "is not public and has" : "are not public and have"} no setter that Flink accepts`,
    "no-constructor": "it has no constructor without arguments",
    "constructor-not-public": "its constructor without arguments is not public",
    "java-serialization": `it declares ${list}, which Flink would not call`,
    "jdk-superclass": `it inherits private fields from ${list}`,
    record: "this release does not know records",
    recursive: "it contains itself here",
  };
  return clauses[reason];
}

/** What makes the class a POJO. */
export function flawRemedy({ reason, names }: Flaw): string {
  const remedies: Record<FlawReason, string> = {
    "not-public": "Make the class public.",
    "inner-class": "Make the class static.",
    "no-fields": "Keep at least one field that is neither static nor transient.",
    "shadowed-field": "Give each field of the hierarchy a name of its own.",
    "no-getter": `Make ${codeList(names)} public, or add a public getter of the same type.`,
    "no-setter": `Make ${codeList(names)} public, or add ${codeList(names.map((name) => `public void set${capitalize(name)}(…)`))}.`,
    "no-constructor": "Add a public constructor without arguments.",
    "constructor-not-public": "Make that constructor public.",
    "java-serialization": `Remove ${codeList(names)}.`,
    "jdk-superclass": `Hold a ${codeList(names)} in a field instead of extending it.`,
    record: "Use a class, or Flink 1.19 or later.",
    recursive: "Refer to it by an id instead.",
  };
  return remedies[reason];
}
