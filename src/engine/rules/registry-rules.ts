import type { HaltCause, JavaPlace, RuleName } from "../format/messages/registry-messages";
import type { Level, MigrationRule, RegistryScenario } from "../format/registry-scenario";
import { field, order } from "./avro-examples";
import { jsonataRule, registryExample } from "./example";
import { rule, type Citation } from "./rule";
import { rarely, REGISTRY_REFUSES, usually } from "./thrown";

/** The two versions of a pair, counted from 1. */
export type VersionNumbers = { reader: number; writer: number };
export type Misfit = {
  path: string;
  problem: "missing" | "extra" | "unwrapped" | "wrong";
  found?: string;
};
type RuleFault = VersionNumbers & RuleName;

const FUNDAMENTALS = "https://docs.confluent.io/platform/current/schema-registry/fundamentals/";
const LEVELS: Citation = {
  title: "Schema Registry: schema evolution and compatibility",
  url: `${FUNDAMENTALS}schema-evolution.html`,
};
const CONTRACTS: Citation = {
  title: "Schema Registry: data contracts",
  url: `${FUNDAMENTALS}data-contracts.html`,
};
const JSONATA4JAVA: Citation = {
  title: "JSONata4Java, which runs rules in Java consumers",
  url: "https://github.com/IBM/JSONata4Java",
};

/** The client wraps every failure of a rule in this. Only an action's has no cause under it. */
const RULE_FAILED = /Rule failed: /;
const RESULT_MISFITS = [
  /Field "\S+" content mismatch/i,
  // As Avro's JSON decoder puts it.
  /AvroTypeException: (Expected .*(\. Got [A-Z_]+|not found|, but got)|Unknown (union branch|symbol in enum))/i,
  /InputCoercionException/,
];

const amount = order([field("amount", "double")]);
const total = order([field("total", "double")]);
const RENAME = '{ "id": id, "total": amount }';

/** `amount` becomes `total` in a new group, with an upgrade rule if there is an expression. */
function newGroup(expr?: string, more: Partial<MigrationRule> = {}): RegistryScenario {
  const migrationRules =
    expr === undefined ? [] : [{ ...jsonataRule("rename", "UPGRADE", expr), ...more }];
  const second = { text: total, metadata: { properties: { major: "2" } } };
  return {
    ...registryExample("BACKWARD"),
    compatibilityGroup: "major",
    versions: [{ text: amount }, { ...second, ruleSet: { migrationRules } }],
  };
}

/** What comes of a subject's history, its groups and its migration rules. */
export const registryRules = {
  "registry/older-version-unreadable": rule<{ level: Level; version: number; others: string[] }>({
    risk: "none",
    warning: true,
    source: LEVELS,
    throws: [REGISTRY_REFUSES],
    example: registryExample(
      "BACKWARD",
      order([]),
      order([field("amount", "double", { default: 0 })]),
      amount,
    ),
  }),
  "registry/group-without-rules": rule<VersionNumbers>({
    risk: "fails",
    source: CONTRACTS,
    example: newGroup(),
  }),
  "registry/rules-without-group": rule<VersionNumbers>({
    risk: "fails",
    source: CONTRACTS,
    example: { ...newGroup(RENAME), compatibilityGroup: undefined },
  }),
  "registry/rules-inherited": rule<{ version: number; rules: string[] }>({
    risk: "none",
    warning: true,
    source: CONTRACTS,
    example: {
      ...newGroup(),
      versions: [...newGroup(RENAME).versions, { text: order([]) }],
    },
  }),
  "registry/migrated": rule<VersionNumbers & { rules: string[]; records: number }>({
    risk: "none",
    source: CONTRACTS,
    example: newGroup(RENAME),
  }),
  "registry/rule-changes-value": rule<
    VersionNumbers & { path: string; before: string; isRead: boolean }
  >({
    risk: "changes-data",
    source: CONTRACTS,
    example: newGroup('{ "id": id, "total": 0 }'),
  }),
  "registry/rule-result-misfits": rule<VersionNumbers & Misfit>({
    risk: "fails",
    source: CONTRACTS,
    throws: RESULT_MISFITS,
    example: newGroup('{ "total": amount }'),
  }),
  "registry/rule-error": rule<RuleFault & { detail: string }>({
    risk: "fails",
    source: CONTRACTS,
    throws: [/jsonata4java\.expressions\./i, ...rarely(RULE_FAILED)],
    example: newGroup('{ "id": id, "total": amount + "1" }'),
  }),
  "registry/rule-refuses-record": rule<RuleFault>({
    risk: "fails",
    source: CONTRACTS,
    throws: [...usually(/RuleConditionException/i), ...rarely(RULE_FAILED)],
    example: newGroup("amount < 0", { kind: "CONDITION" }),
  }),
  "registry/rule-action-fails": rule<RuleFault & { action: string }>({
    risk: "fails",
    source: CONTRACTS,
    throws: [RULE_FAILED],
    example: newGroup(RENAME, { onSuccess: "ERROR" }),
  }),
  "registry/rule-off": rule<RuleFault>({
    risk: "none",
    warning: true,
    source: CONTRACTS,
    example: newGroup(RENAME, { disabled: true }),
  }),
  "registry/rule-fails-in-java": rule<VersionNumbers & JavaPlace>({
    risk: "fails",
    source: JSONATA4JAVA,
    throws: usually(/jsonata4java\.expressions\.(ParseException|generated)|Unknown function: \$/i),
    example: newGroup('{ "id": id, "total": amount ?? 0 }'),
  }),
  "registry/rule-differs-in-java": rule<VersionNumbers & JavaPlace>({
    risk: "unknown",
    source: JSONATA4JAVA,
    throws: rarely(/jsonata4java\.expressions\./i, ...RESULT_MISFITS),
    example: newGroup('{ "id": id, "total": $ ? amount : 0 }'),
  }),
  "registry/rule-stopped": rule<RuleFault & { cause: HaltCause }>({
    risk: "fails",
    source: CONTRACTS,
    example: newGroup("($again := function($n) { 1 + $again($n) }; $again(0))"),
  }),
  "registry/rule-not-run": rule<RuleFault & { cause: HaltCause }>({
    risk: "unknown",
    source: CONTRACTS,
    example: newGroup("message", { type: "CEL" }),
  }),
};
