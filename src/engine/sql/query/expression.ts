import { warningAt } from "../../format/diagnostic";
import { readType } from "../catalog/read-type";
import type { SqlNode } from "../parse/node";
import { ANY, commonType, isNumber, sqlType, withNullable, type SqlType } from "../types";
import type { Context } from "./context";
import { argumentsOf, functionName, isAggregate, niladicValue } from "./functions";
import { resultType, timeOf } from "./functions";
import { isStrictOperator } from "./outer-joins";
import { overValue } from "./over";
import { derived, formerTime, type Cause, type Rank, type Value } from "./relation";
import { selectFields, type Scope } from "./scope";
import { subqueryValue } from "./subquery";

const BOOLEAN = sqlType("BOOLEAN");
const LARGEST_INT = 2 ** 31 - 1;

/** Resolves the expressions of one SELECT, and collects what they add to its plan. */
export class Expressions {
  /** The aggregate calls seen so far, without those that have OVER. */
  readonly aggregates: SqlNode[] = [];
  readonly causes: Cause[] = [];
  /** The calls of ROW_NUMBER, which a QUALIFY may compare without naming them. */
  readonly ranks = new Map<SqlNode, Rank>();
  /** The IN and EXISTS tests that decide alone whether a row stays, and if each is negated. */
  readonly semiJoins = new Map<SqlNode, boolean>();

  constructor(
    public scope: Scope,
    readonly context: Context,
    readonly select?: SqlNode,
  ) {}

  /** For an expression that decides which rows come out. */
  read(node: SqlNode): Value {
    const value = this.value(node);
    this.context.trace.read([value]);
    return value;
  }

  value(node: SqlNode): Value {
    const { budget } = this.context;
    budget.spend(1, node.range);
    if (node.kind === "Name") return this.reference(node);
    return budget.nested(node.range, () => this.compound(node));
  }

  private values(nodes: SqlNode[]): Value[] {
    return nodes.map((node) => this.value(node));
  }

  private reference(name: SqlNode): Value {
    const constant = niladicValue(name);
    if (constant && !this.scope.find(name.names)) return constant;
    const { column, rest } = this.scope.resolve(name.names);
    return selectFields(column, rest);
  }

  private compound(node: SqlNode): Value {
    switch (node.kind) {
      case "Literal":
        return derived(literalType(node), []);
      case "Interval":
        return derived(withNullable(sqlType("INTERVAL"), false), []);
      case "Parens":
        return node.operands.length === 1 ? this.value(node.operand()) : this.row(node.operands);
      case "Subquery":
      case "Exists":
        return subqueryValue(node, this);
      case "Predicate":
        return this.predicate(node);
      case "Call":
        return this.call(node);
      case "Access":
        return this.access(node);
      case "Case": {
        const results = this.values(node.all("Result").map((result) => result.operand()));
        const type = commonType(results.map((result) => result.type));
        const inputs = [...this.values(node.operands), ...results];
        return derived(withNullable(type, type.nullable || !node.has("else")), inputs);
      }
      default: {
        const inputs = this.values(node.operands);
        const types = inputs.map(({ type }) => type);
        const paddedBy = isStrictOperator(node) ? inputs.flatMap((it) => it.paddedBy ?? []) : [];
        const wasTime = node.kind === "Arithmetic" ? formerTime(inputs) : undefined;
        const value = derived(operatorType(node, types), inputs);
        return { ...value, wasTime, paddedBy: [...new Set(paddedBy)] };
      }
    }
  }

  private row(nodes: SqlNode[]): Value {
    const inputs = this.values(nodes);
    const fields = nodes.map(({ range }, index) => {
      return { name: `EXPR$${index}`, type: inputs[index]?.type ?? ANY, range };
    });
    return derived({ name: "ROW", nullable: false, fields }, inputs);
  }

  private predicate(node: SqlNode): Value {
    const inputs = node.children.flatMap((part) => {
      if (part.isExpression) return this.value(part);
      if (part.kind === "Compare" && part.operand().has("null")) {
        const test = part.get("Comparator").text === "=" ? "IS NULL" : "IS NOT NULL";
        this.context.trace.warnings.push(warningAt(part.range, "sql/compared-with-null", { test }));
      }
      const isQuantified = part.kind === "In" || part.children[1]?.isExpression === false;
      const testsQuery = part.has("Subquery") && part.kind !== "Between" && isQuantified;
      return testsQuery ? subqueryValue(part, this) : this.values(part.operands);
    });
    return derived(BOOLEAN, inputs);
  }

  private call(node: SqlNode): Value {
    const name = functionName(node);
    if (name === "ROW") return this.row(argumentsOf(node));
    const { catalog, trace } = this.context;
    const own = catalog.findFunction(name);
    if (own) trace.functions.add(own);

    const inputs = this.values(argumentsOf(node));
    const declared = node.find("DataType");
    const types = inputs.map(({ type }) => type);
    const type = declared ? readType(declared) : resultType(name, types);
    for (const filter of node.all("Filter")) inputs.push(this.value(filter.operand()));
    const wasTime = name === "MAX" || name === "MIN" ? formerTime(inputs) : undefined;
    const value = { ...derived(type, inputs), time: timeOf(name), wasTime };

    if (node.has("Over")) return overValue(node, value, this);
    if (isAggregate(name)) this.aggregates.push(node);
    return value;
  }

  private access(node: SqlNode): Value {
    return node.children.slice(1).reduce((value, step) => {
      if (step.kind === "Member") return selectFields(value, step.names);
      const element = withNullable(value.type.parts?.at(-1) ?? ANY, true);
      return derived(element, [value, this.value(step.operand())]);
    }, this.value(node.operand()));
  }
}

function literalType(node: SqlNode): SqlType {
  const [head] = node.children;
  if (!head || head.kind === "null") return sqlType("NULL");
  if (head.kind === "true" || head.kind === "false") return withNullable(BOOLEAN, false);
  if (node.has("Zone")) return { name: "TIMESTAMP_LTZ", nullable: false };
  if (head.kind !== "Number") return { name: head.kind.toUpperCase(), nullable: false };
  if (head.text.toLowerCase().includes("e")) return { name: "DOUBLE", nullable: false };
  if (head.text.includes(".")) return { name: "DECIMAL", nullable: false };
  return { name: Number(head.text) > LARGEST_INT ? "BIGINT" : "INT", nullable: false };
}

function operatorType(node: SqlNode, types: SqlType[]): SqlType {
  const nullable = types.some((type) => type.nullable);
  switch (node.kind) {
    case "Cast":
      return withNullable(readType(node.get("DataType")), nullable || node.has("try_cast"));
    case "Signed":
      return commonType(types);
    case "Arithmetic":
      return withNullable(arithmeticType(node, types), nullable);
    case "Collection": {
      if (node.has("array")) return { name: "ARRAY", nullable: false, parts: [commonType(types)] };
      const parts = [0, 1].map((half) => commonType(types.filter((_, at) => at % 2 === half)));
      return { name: "MAP", nullable: false, parts };
    }
    default:
      return BOOLEAN;
  }
}

function arithmeticType(node: SqlNode, types: SqlType[]): SqlType {
  if (node.all("Operator").some(({ text }) => text === "||")) return sqlType("STRING");
  if (types.every(isNumber)) return sqlType(commonType(types).name);
  const [instant, another] = types.filter((type) => !isNumber(type) && type.name !== "INTERVAL");
  return instant && !another ? instant : ANY;
}
