import type { Sides } from "../flink/open";
import { refuse } from "../format/diagnostic";
import { classType } from "../jvm/types";
import type { DeclaredState } from "../flink/source/declared-state";
import { allSlots } from "../flink/source/serializer";
import { avroShape } from "./avro-shape";
import { javaShape } from "./java-shape";
import type { MigratedOperator, MigratedState, MigrationScope } from "./operators";
import { Planner } from "./planner";
import { nonNull, type Shape } from "./shape";
import type { Decision, Step } from "./step";

export interface StatePlan extends MigratedState {
  /** Converts all that one key holds. */
  content: Step;
  /** For when two keys of the stream become one. */
  merge?: Decision;
}

export interface OperatorPlan extends MigratedOperator {
  keyStep: Step;
  states: StatePlan[];
}

export interface Plan {
  operators: OperatorPlan[];
  planner: Planner;
  /** The step for each pair of types in the scope. */
  steps: Map<Sides<DeclaredState>, Step>;
}

/** Throws an `InputError` if some state has a serializer that the job cannot have. */
export function planMigration(scope: MigrationScope, pairings: Record<string, string> = {}): Plan {
  const planner = new Planner(new Map(Object.entries(pairings)));
  const steps: Plan["steps"] = new Map();

  function planTypes(types: Sides<DeclaredState>, place: string, mayBeNull = false): Step {
    const from = shapeOf(types.old);
    const step = planner.plan(mayBeNull ? from : nonNull(from), shapeOf(types.new), place);
    steps.set(types, step);
    return step;
  }

  function planContent({ kind, name, value, mapKey }: MigratedState): Step {
    if (mapKey) {
      const key = planTypes(mapKey, `${name.new}{key}`);
      const entry = planTypes(value, `${name.new}{value}`, true);
      const merge = planner.mergeFor(key, entry.to, `${name.new} entries`);
      const [from, to] = [mapOf(key.from, entry.from), mapOf(key.to, entry.to)];
      return { kind: "entries", from, to, key, value: entry, merge };
    }
    if (kind !== "list") return planTypes(value, name.new);
    const item = planTypes(value, `${name.new}[]`);
    return { kind: "items", from: listOf(item.from), to: listOf(item.to), item };
  }

  const operators = scope.operators.map((operator) => {
    const keyStep = planTypes(operator.key, "key");
    const states = operator.states.map((state) => {
      const content = planContent(state);
      return { ...state, content, merge: planner.mergeFor(keyStep, content.to, state.name.new) };
    });
    return { ...operator, keyStep, states };
  });
  return { operators, planner, steps };
}

function shapeOf({ root, code }: DeclaredState): Shape {
  const params = { name: root.name };
  for (const { serializer } of allSlots(root)) {
    if (serializer.kind === "custom")
      refuse(serializer.range, "migration/custom-serializer", params);
    if (serializer.kind === "underivable")
      refuse(serializer.range, "migration/underivable", params);
  }
  const { serializer } = root;
  const isGeneric = serializer.kind === "avro" && serializer.avroClass === "generic";
  return isGeneric ? avroShape(serializer.schema) : javaShape(serializer.type, code);
}

function listOf(element: Shape): Shape {
  const base = { label: `List<${element.label}>`, nullable: false };
  const type = classType("java.util.List", element.type ? [element.type] : []);
  return { ...base, type, kind: "sequence", container: "list", element };
}

function mapOf(key: Shape, value: Shape): Shape {
  const base = { label: `Map<${key.label}, ${value.label}>`, nullable: false };
  const type = classType("java.util.Map", key.type && value.type ? [key.type, value.type] : []);
  return { ...base, type, kind: "map", key, value };
}
