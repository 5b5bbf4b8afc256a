import type {
  RegistryMessages,
  RuleName,
  RuleSetFault,
} from "../../engine/format/messages/registry-messages";
import type { MessageTexts } from "../dictionary";
import { javaDifference } from "./jsonata4java";
import { code, codeList, count } from "./words";

const ACCEPTED = {
  none: "and every value is kept",
  "changes-data": "but values are lost or altered",
  unknown: "but nobody can tell what consumers read",
  fails: "but some records cannot be read",
};

const HALTED = {
  time: "ran for too long, and was stopped",
  depth: "called itself without end, and was stopped",
  size: "built too large a value, and was stopped",
  type: "is not JSONata, so the playground cannot run it",
  regex:
    "has a regular expression with lookaround or a backreference, which the playground cannot run",
  long: "calculates with a long beyond 2^53, which the playground cannot do exactly",
  action: "names an action of your own in `onSuccess`, which the playground cannot run",
};

const REFUSED: Record<RuleSetFault, (rule: string) => string> = {
  "same-name": (rule) => `two rules are named ${rule}`,
  "no-name": () => "a rule has no name",
  "bad-name": (rule) =>
    `the name ${rule} must begin with a letter or \`_\`, and hold at most 256 letters, digits, \`_\` and \`-\``,
  "no-type": (rule) => `the rule ${rule} has no \`type\``,
  "two-actions": (rule) => `the rule ${rule} names two actions, which needs UPDOWN or WRITEREAD`,
  mode: (rule) => `${rule} is no migration rule, so its mode must be WRITE, READ or WRITEREAD`,
  malformed: (key) => `${key} has a value that it cannot read`,
};

function theRule({ rule, version }: RuleName): string {
  return `The rule ${code(rule)} of v${version}`;
}

/** Versions by name, with a run of many cut short. */
export function versionList(names: string[]): string {
  if (names.length > 4)
    return `${count(names.length, "version")} from ${names[0]} to ${names.at(-1)}`;
  return codeList(names).replaceAll("`", "");
}

export const registryMessages: MessageTexts<RegistryMessages> = {
  "registry/records-set-aside": ({ version, writer }) =>
    `Your records fit v${version}, not v${writer}, so generated ones are shown. Make v${version} the writer to see yours.`,
  "registry/no-versions": () => "A subject needs at least one version. Paste a schema.",
  "registry/too-large": ({ versions }) =>
    `${count(versions, "version")} of this size are too many to compare each with every other. Keep fewer.`,
  "registry/non-ascii-name": ({ name }) =>
    `Avro accepts the name ${code(name)}, but from 8.2 the registry refuses new names that are not ASCII.`,
  "registry/bad-rule-set": ({ version, fault, rule }) =>
    `The registry refuses the rule set of v${version}: ${REFUSED[fault](code(rule))}.`,

  "registry/headline": ({ verdict, risk, level }) =>
    verdict === "rejected" ? `Rejected under ${level}` : `Accepted, ${ACCEPTED[risk]}`,
  "registry/first-version": () => "The first version has nothing to be checked against.",
  "registry/identical": ({ version }) =>
    `This is v${version} again. The registry returns that version's id, and checks nothing.`,
  "registry/unchecked": () => "Under NONE the registry checks only that the schema parses.",
  "registry/first-of-group": ({ group }) =>
    `This is the first version ${group === undefined ? "without a group" : `of group ${code(group)}`}, so the registry checks nothing.`,
  "registry/check-passed": ({ level, version, others }) => {
    const [last, earlier] = [`v${version}`, versionList(others)];
    if (level.startsWith("BACKWARD")) return `${level}: Avro's check lets ${last} read ${earlier}.`;
    if (level.startsWith("FORWARD")) return `${level}: Avro's check lets ${earlier} read ${last}.`;
    return `${level}: Avro's check lets ${last} read ${earlier}, and the other way round.`;
  },
  "registry/check-failed": ({ reader, writer, problems }) =>
    `HTTP 409: Avro's check does not let v${reader} read v${writer}${problems.length > 0 ? ` (${codeList(problems)})` : ""}.`,
  "registry/upgrade-order": ({ order, version, earlier, unread, blind }) =>
    ({
      consumers: `Upgrade consumers first: v${version} reads records of ${earlier}, but consumers on ${blind} cannot read v${version}.`,
      producers: `Upgrade producers first, and consumers once the old records are gone: consumers on ${earlier} read v${version}, but v${version} cannot read records of ${unread}.`,
      either: `Upgrade consumers and producers in either order: v${version} reads records of ${earlier}, and consumers on ${earlier} read v${version}.`,
      neither: `Neither can go first: v${version} cannot read records of ${unread}, and consumers on ${blind} cannot read v${version}. Use a new group with migration rules, or a new topic.`,
    })[order],
  "registry/flink-wants-full": () =>
    "The registry's default is BACKWARD, but a running Flink statement keeps the schema that it started with. Statements want FULL or FULL_TRANSITIVE.",
  "registry/flink-any-order": ({ level }) =>
    `${level} suits Flink statements, which can then be upgraded in any order. Set it yourself: the registry's default is BACKWARD.`,
  "registry/flink-readers-first": () =>
    "Under BACKWARD_TRANSITIVE, upgrade every statement that reads the topic before anything writes the new version.",
  "registry/rules-need-reader-version": () =>
    "Migration rules run in the consumer, and only if it asks for a version with `use.latest.version` or `use.latest.with.metadata`.",
  "registry/community-drops-rules": () =>
    "Rules need Confluent Platform Enterprise or Confluent Cloud. The community registry registers the version and drops its rule set, with only a line in its log.",

  "migration/error": (p) => `${theRule(p)} fails: ${code(p.detail)}.`,
  "migration/condition": (p) => `${theRule(p)} is a condition, and refuses the record.`,
  "migration/action": (p) =>
    `${theRule(p)} succeeds, and its \`onSuccess\` action ${code(p.action)} then fails the record.`,
  "migration/java": (p) => `${theRule(p)}, ${javaDifference(p)}`,
  "migration/halted": (p) => `${theRule(p)} ${HALTED[p.cause]}.`,
};
