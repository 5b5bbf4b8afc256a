import type { Misfit, registryRules, VersionNumbers } from "../../engine/rules/registry-rules";
import type { RuleTexts } from "../dictionary";
import { javaAdvice } from "./jsonata4java";
import { registryMessages, versionList } from "./registry-messages";
import { code, codeList, count, field } from "./words";

function route({ reader, writer }: VersionNumbers): string {
  return `from v${writer} to v${reader}`;
}

function cannotRead({ reader, writer }: VersionNumbers): string {
  return `Consumers on v${reader} cannot read such records of v${writer}.`;
}

function misfit({ path, problem, found = "" }: Misfit): string {
  if (problem === "missing") return `has no ${field(path)}`;
  if (problem === "extra") return `has ${field(path)}, which is no field of the schema`;
  if (problem === "unwrapped") return `has a bare ${code(found)} for the union at ${field(path)}`;
  return `has ${code(found)} at ${field(path)}, which is not of its type`;
}

const MISFIT_ADVICE = {
  missing: "Set the field in the rule: after a rule, no default applies.",
  extra: "Leave it out of the result, for example with `$sift`.",
  unwrapped: 'Wrap the value in its branch\'s full name, as in `{"string": x}`.',
  wrong:
    "Convert the value in the rule. Rules see unions wrapped, and logical types raw: a time as a number, a decimal as its bytes.",
};

export const registryRuleTexts: RuleTexts<typeof registryRules> = {
  "registry/older-version-unreadable": {
    title: "Older records cannot be read",
    reason:
      "A level that is not transitive compares a new version with the latest only. Records of earlier versions may be unreadable.",
    message: ({ level, version, others }) =>
      `${level} looks at the latest version only. v${version} cannot read ${versionList(others)}, whose records may still be in the topic.`,
    advice: ({ level }) =>
      `Use ${level}_TRANSITIVE if any consumer reads the topic from its start.`,
  },
  "registry/group-without-rules": {
    title: "A new group without a rule",
    reason:
      "The registry does not compare versions of different compatibility groups. Without migration rules, nothing carries records between them.",
    message: (p) =>
      `v${p.reader} and v${p.writer} are in different groups, so the registry does not compare them, and no migration rule leads ${route(p)}.`,
    advice: (p) =>
      `Add ${p.reader > p.writer ? "an UPGRADE" : "a DOWNGRADE"} rule to the first version of the newer group.`,
  },
  "registry/rules-without-group": {
    title: "Rules do not sway the check",
    reason:
      "Migration rules run in consumers, and the registry's check ignores them. A breaking change also needs a new compatibility group.",
    message: (p) =>
      `Migration rules lead ${route(p)}, but the two are in one group, so the registry still asks Avro, which refuses them.`,
    advice: () => "Set a compatibility group, and give the new version another value for it.",
  },
  "registry/rules-inherited": {
    title: "Rules are inherited",
    reason:
      "A version that is registered without a rule set gets that of the version before, so the same rules run again.",
    message: ({ version, rules }) =>
      `v${version} has no rule set, so the registry copies that of the version before: ${codeList(rules)} will run a second time.`,
    advice: () => "Register it with an empty rule set.",
  },
  "registry/migrated": {
    title: "Carried by migration rules",
    reason:
      "A consumer runs the migration rules of each version between the writer's and its own, and reads the result with its own schema.",
    message: (p) =>
      `${codeList(p.rules)} took ${count(p.records, "sample record")} ${route(p)}, and each result fits v${p.reader}.`,
  },
  "registry/rule-changes-value": {
    title: "A rule drops or alters a value",
    reason:
      "Nothing checks what a migration rule does with a value. It can drop or alter one, and still give a valid record.",
    message: (p) =>
      p.isRead
        ? `The rules ${route(p)} turn ${field(p.path)} into something else: a value such as ${code(p.before)} does not read the same afterwards.`
        : `After the rules ${route(p)}, the value of ${field(p.path)}, such as ${code(p.before)}, is nowhere in the record.`,
    advice: (p) =>
      p.isRead
        ? "If that is the conversion that you meant, check it in the records, and nothing is wrong."
        : "If that is not meant, carry the value over in the rule.",
  },
  "registry/rule-result-misfits": {
    title: "A rule's result does not fit",
    reason:
      "A rule's result is read as Avro JSON under the reader's schema alone. No default applies, and unions must be wrapped.",
    message: (p) => `After the rules ${route(p)}, a record ${misfit(p)}. ${cannotRead(p)}`,
    advice: (p) => MISFIT_ADVICE[p.problem],
  },
  "registry/rule-error": {
    title: "A rule fails",
    reason:
      "An error in a migration rule fails the record, unless the rule's `onFailure` says otherwise.",
    message: (p) => `${registryMessages["migration/error"](p)} ${cannotRead(p)}`,
    advice: () =>
      'Correct the expression. Rules see unions wrapped, as in `{"string": "x"}`, and a decimal as its bytes.',
  },
  "registry/rule-refuses-record": {
    title: "A condition refuses a record",
    reason: "A CONDITION rule that yields `false`, `0` or the text `false` fails the record.",
    message: (p) => `${registryMessages["migration/condition"](p)} ${cannotRead(p)}`,
    advice: () => "If such records cannot occur, nothing is wrong. Otherwise loosen the condition.",
  },
  "registry/rule-action-fails": {
    title: "A rule's action fails the record",
    reason: "The actions ERROR and DLQ throw, also where a rule names them for its success.",
    message: (p) => `${registryMessages["migration/action"](p)} ${cannotRead(p)}`,
    advice: () => "Remove `onSuccess`, or set it to NONE.",
  },
  "registry/rule-off": {
    title: "A rule is off, and still counts",
    reason:
      "A consumer skips a rule that is disabled, or that `enableAt` keeps out of clients. It still reads the record as a rule's result, without Avro's resolution.",
    message: (p) =>
      `The rule ${code(p.rule)} of v${p.version} is off, but records still go ${route(p)} without Avro's resolution, so no default applies.`,
    advice: () => "To get Avro's resolution back, remove the rule.",
  },
  "registry/rule-fails-in-java": {
    title: "A rule throws in Java",
    reason:
      "Java consumers run rules on JSONata4Java, which lacks parts of JSONata. The registry does not parse a rule, so it first fails in the consumer.",
    message: (p) => `${registryMessages["migration/java"](p)} ${cannotRead(p)}`,
    advice: javaAdvice,
  },
  "registry/rule-differs-in-java": {
    title: "Java may read a rule otherwise",
    reason:
      "Java consumers run rules on JSONata4Java, which gives other results than JSONata for some expressions, often without an error.",
    message: (p) => registryMessages["migration/java"](p),
    advice: javaAdvice,
  },
  "registry/rule-stopped": {
    title: "A rule runs away",
    reason:
      "A rule runs for every record. One that does not end, or needs far too much memory, holds up the consumer.",
    message: (p) => `${registryMessages["migration/halted"](p)} ${cannotRead(p)}`,
    advice: () => "Look for a function that calls itself, or a range that is far too long.",
  },
  "registry/rule-not-run": {
    title: "A rule cannot be run here",
    reason:
      "The playground runs JSONata rules, within limits. What any other rule does to a record cannot be told here.",
    message: (p) =>
      `${registryMessages["migration/halted"](p)} What v${p.reader} makes of v${p.writer} is unknown.`,
    advice: () => "Test this rule in a real consumer.",
  },
};
