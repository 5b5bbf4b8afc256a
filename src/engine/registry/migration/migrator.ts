import { readJavaJson, type AvroSchema, type AvroValue } from "../../avro";
import type { JsonNode } from "../../json/node";
import type { JavaPlace } from "../../format/messages/registry-messages";
import type { RecordError } from "../../format/record-result";
import type { MigrationStep } from "../../format/registry-report";
import type { ValueView } from "../../format/value-view";
import { attempt } from "../../util/attempt";
import { faultMessage, isRuleFailure, isUnknown, javaPlace, type Fault } from "./fault";
import { Halt } from "./halt";
import type { JsonataRule } from "./jsonata-rule";
import { RuleData } from "./rule-data";
import { actionOf, nameOf, type RuleStep } from "./steps";

/** With neither `value` nor `error`, a rule could not be run here, and nobody can tell. */
export interface Migration {
  steps: MigrationStep[];
  value?: AvroValue;
  error?: RecordError;
  fault?: Fault;
}

/** Runs migration rules as a consumer's deserializer does. */
export class Migrator {
  private readonly compiled = new Map<string, JsonataRule>();

  /** The rules see Avro's JSON encoding, and the last result must be that of the reader's schema. */
  async migrate(record: ValueView, route: RuleStep[], reader: AvroSchema): Promise<Migration> {
    const data = new RuleData();
    let current = data.fromView(record);
    let node = data.toNode(current);
    const steps: MigrationStep[] = [];
    for (const step of route.filter(({ isOff }) => !isOff)) {
      const place = { from: step.from, to: step.to, rule: step.rule.name };
      const applied = await this.apply(step, current, data);
      if ("node" in applied) {
        ({ current, node } = applied);
        steps.push({ ...place, value: data.toView(node) });
        continue;
      }
      const error = faultMessage(applied);
      steps.push({ ...place, error });
      if (isUnknown(applied)) return { steps, fault: applied };
      const goesOn = isRuleFailure(applied) && actionOf(step, "onFailure") === "NONE";
      if (!goesOn) return { steps, error, fault: applied };
    }

    const reading = readJavaJson(reader, node, data.longs);
    if ("value" in reading) return { steps, value: reading.value };
    const fault: Fault = { kind: "misfit", problem: reading.problem };
    return { steps, error: faultMessage(fault), fault };
  }

  /** Where Java parts from a rule's text, whether or not a record gets that far. */
  async javaDifferences(step: RuleStep): Promise<JavaPlace[]> {
    const rule = step.isOff ? undefined : await this.compile(step);
    return (rule?.javaDifferences ?? []).map((difference) => javaPlace(step, difference));
  }

  private async apply(
    step: RuleStep,
    input: unknown,
    data: RuleData,
  ): Promise<{ current: unknown; node: JsonNode } | Fault> {
    const name = nameOf(step);
    const rule = await this.compile(step);
    if (!rule) return { kind: "halt", cause: "type", ...name };
    const outcome = await rule.run(input, data.longs);
    if ("halt" in outcome) return { kind: "halt", cause: outcome.halt, ...name };
    if ("java" in outcome) return { kind: "java", place: javaPlace(step, outcome.java) };
    if ("error" in outcome) {
      const isAboutLong = await runsWithRoundedLongs(rule, input, data);
      if (isAboutLong) return { kind: "halt", cause: "long", ...name };
      return { kind: "error", detail: outcome.error, ...name };
    }
    const isCondition = step.rule.kind === "CONDITION";
    if (isCondition && isRefusal(outcome.result)) return { kind: "condition", ...name };
    const fault = successFault(step);
    if (fault) return fault;
    const current = isCondition || outcome.result === undefined ? input : outcome.result;
    const node = attempt(Halt, () => data.toNode(current));
    if (node instanceof Halt) return { kind: "halt", cause: node.why, ...name };
    return { current, node };
  }

  /** Undefined for a rule that is not JSONata. The client matches the type in any case. */
  private async compile({ rule }: RuleStep): Promise<JsonataRule | undefined> {
    if (rule.type.toUpperCase() !== "JSONATA") return undefined;
    let compiled = this.compiled.get(rule.expr);
    if (!compiled) {
      const { JsonataRule } = await import("./jsonata-rule");
      compiled = new JsonataRule(rule.expr);
      this.compiled.set(rule.expr, compiled);
    }
    return compiled;
  }
}

/** Mirrors Jackson's `asBoolean(true)`: null, a missing value and any other text all pass. */
function isRefusal(result: unknown): boolean {
  return typeof result === "string" ? result.trim() === "false" : result === false || result === 0;
}

/** ERROR and DLQ both throw. Any other action is a class of the user's own. */
function successFault(step: RuleStep): Fault | undefined {
  const action = actionOf(step, "onSuccess");
  if (action === "NONE") return undefined;
  if (action === "ERROR" || action.toUpperCase() === "DLQ") {
    return { kind: "action", action, ...nameOf(step) };
  }
  return { kind: "halt", cause: "action", ...nameOf(step) };
}

/** Tells a rule that calculates with a large long from one that is wrong whatever it is given. */
async function runsWithRoundedLongs(
  rule: JsonataRule,
  input: unknown,
  { longs }: RuleData,
): Promise<boolean> {
  if (longs.size === 0) return false;
  const rounded: unknown = JSON.parse(JSON.stringify(input), (_key, value: unknown) =>
    typeof value === "string" && longs.has(value) ? Number(value) : value,
  );
  return !("error" in (await rule.run(rounded, new Set())));
}
