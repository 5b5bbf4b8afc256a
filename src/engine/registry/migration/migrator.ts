import { readJavaJson, type AvroSchema, type AvroValue } from "../../avro";
import type { Diagnostic } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import { message, type Message } from "../../format/message";
import type { HaltCause, RuleName } from "../../format/messages/registry-messages";
import type { RecordError } from "../../format/record-result";
import type { MigrationStep } from "../../format/registry-report";
import type { ValueView } from "../../format/value-view";
import { Halt } from "./halt";
import type { JsonataRule, RuleOutcome } from "./jsonata-rule";
import { RuleData } from "./rule-data";
import { ignoresFailure, type RuleStep } from "./steps";

/** Why a record did not come through. */
export type Fault =
  | ({ kind: "error"; detail: string } & RuleName)
  | ({ kind: "condition" } & RuleName)
  | ({ kind: "halt"; cause: HaltCause } & RuleName)
  | { kind: "misfit"; problem: Diagnostic };

/** With neither `value` nor `error`, a rule could not be run here, and nobody can tell. */
export interface Migration {
  steps: MigrationStep[];
  value?: AvroValue;
  error?: RecordError;
  fault?: Fault;
}

/** The causes that are limits of this playground, not faults of the rule. */
const NOT_RUNNABLE: HaltCause[] = ["type", "regex", "long"];

export function isNotRunnable(fault: Fault): boolean {
  return fault.kind === "halt" && NOT_RUNNABLE.includes(fault.cause);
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
    for (const step of route) {
      const place = { from: step.from, to: step.to, rule: step.rule.name };
      const applied = await this.apply(step, current, data);
      if ("node" in applied) {
        ({ current, node } = applied);
        steps.push({ ...place, value: data.toView(node) });
        continue;
      }
      const error = faultMessage(applied);
      steps.push({ ...place, error });
      if (isNotRunnable(applied)) return { steps, fault: applied };
      if (applied.kind === "halt" || !ignoresFailure(step)) return { steps, error, fault: applied };
    }

    const reading = readJavaJson(reader, node, data.longs);
    if ("value" in reading) return { steps, value: reading.value };
    const fault: Fault = { kind: "misfit", problem: reading.problem };
    return { steps, error: faultMessage(fault), fault };
  }

  private async apply(
    step: RuleStep,
    input: unknown,
    data: RuleData,
  ): Promise<{ current: unknown; node: JsonNode } | Fault> {
    const name = { rule: step.rule.name, version: Math.max(step.from, step.to) + 1 };
    const outcome = await this.run(step, input);
    if ("halt" in outcome) return { kind: "halt", cause: outcome.halt, ...name };
    if ("error" in outcome) {
      const isAboutLong = await this.runsWithRoundedLongs(step, input, data);
      if (isAboutLong) return { kind: "halt", cause: "long", ...name };
      return { kind: "error", detail: outcome.error, ...name };
    }
    const isCondition = step.rule.kind === "CONDITION";
    if (isCondition && outcome.result === false) return { kind: "condition", ...name };
    const current = isCondition || outcome.result === undefined ? input : outcome.result;
    try {
      return { current, node: data.toNode(current) };
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      return { kind: "halt", cause: error.why, ...name };
    }
  }

  /** Tells a rule that calculates with a large long from one that is wrong whatever it is given. */
  private async runsWithRoundedLongs(
    step: RuleStep,
    input: unknown,
    { longs }: RuleData,
  ): Promise<boolean> {
    if (longs.size === 0) return false;
    const rounded: unknown = JSON.parse(JSON.stringify(input), (_key, value: unknown) =>
      typeof value === "string" && longs.has(value) ? Number(value) : value,
    );
    return "result" in (await this.run(step, rounded));
  }

  private async run({ rule }: RuleStep, input: unknown): Promise<RuleOutcome> {
    if (rule.type !== "JSONATA") return { halt: "type" };
    let compiled = this.compiled.get(rule.expr);
    if (!compiled) {
      const { JsonataRule } = await import("./jsonata-rule");
      compiled = new JsonataRule(rule.expr);
      this.compiled.set(rule.expr, compiled);
    }
    return compiled.run(input);
  }
}

function faultMessage(fault: Fault): Message {
  if (fault.kind === "misfit") return message(fault.problem.id, fault.problem.params);
  const name = { rule: fault.rule, version: fault.version };
  if (fault.kind === "condition") return message("migration/condition", name);
  if (fault.kind === "halt") return message("migration/halted", { ...name, cause: fault.cause });
  return message("migration/error", { ...name, detail: fault.detail });
}
