import type { Node } from "web-tree-sitter";
import { Thrown } from "../../jvm/thrown";
import { attempt } from "../../util/attempt";
import { isInstanceField, type JavaClass, type JavaMethod } from "../model";
import { childrenOf, tokensOf } from "../nodes";
import type { Program } from "../program";
import type { Scope } from "../scope";
import { simpleName, sameType } from "../../jvm/types";
import type { JavaValue, ValueOf } from "../../jvm/value";
import { GaveUp, NotFollowed } from "./frame";
import { JavaInterpreter, storeParameters } from "./interpreter";
import { runStatements } from "./statements";

type Fields = Map<string, JavaValue>;

/** What the no-argument constructor and the initializers leave in each field. Throws `Thrown`. */
export function freshFields(program: Program, javaClass: JavaClass): Fields {
  try {
    return new JavaInterpreter(program, javaClass).construct(javaClass, []).fields;
  } catch (error) {
    if (!(error instanceof NotFollowed || error instanceof GaveUp)) throw error;
    return allComputed(program, javaClass);
  }
}

function allComputed(program: Program, javaClass: JavaClass): Fields {
  const value: JavaValue = { kind: "computed", expression: `new ${simpleName(javaClass.name)}()` };
  const fields = program.lineage(javaClass).flatMap((each) => each.fields);
  return new Map(fields.map(({ name }) => [name, value]));
}

/** The string that an expression always has, if it has one. */
export function constantText(scope: Scope, node: Node): string | undefined {
  const interpreter = new JavaInterpreter(scope.program, undefined);
  try {
    const value = interpreter.evaluate(node, { interpreter, scope, locals: new Map() });
    return value?.kind === "text" ? value.value : undefined;
  } catch (error) {
    if (error instanceof Thrown || error instanceof GaveUp) return undefined;
    throw error;
  }
}

/** The constructor that takes all of a record's components, if the record spells it out. */
export function canonicalConstructor(record: JavaClass): JavaMethod | undefined {
  if (record.kind !== "record") return undefined;
  const components = record.fields.filter(isInstanceField);
  return record.constructors.find(
    ({ parameters }) =>
      parameters.length === components.length &&
      components.every(({ type }, at) => sameType(type, parameters[at]?.type ?? type)),
  );
}

/** Whether a statement only declares a variable or stores a parameter, and so rejects nothing. */
export function isPlumbing(statement: Node): boolean {
  const isStore = /^this \. (\S+) = \1 ;$/.test(tokensOf(statement.text).join(" "));
  return isStore || statement.type === "local_variable_declaration";
}

/** Runs chosen statements of a record's constructor, with its plumbing. Throws `Thrown`. */
export function runRecordConstructor(
  program: Program,
  constructor: JavaMethod,
  chosen: Node[],
  components: Fields,
): { fields: Fields; followedAll: boolean } {
  const interpreter = new JavaInterpreter(program, constructor.owner);
  const className = constructor.owner.name;
  const self: ValueOf<"object"> = { kind: "object", className, fields: new Map(components) };
  const args = constructor.parameters.map(({ name }) => components.get(name) ?? null);
  const frame = interpreter.frameOf(constructor, self, args);
  const chosenIds = new Set(chosen.map(({ id }) => id));
  const statements = childrenOf(constructor.body).filter(
    (statement) => chosenIds.has(statement.id) || isPlumbing(statement),
  );
  const run = attempt(GaveUp, () => runStatements(statements, frame));
  if (run instanceof GaveUp)
    return { fields: allComputed(program, constructor.owner), followedAll: false };

  const isCompact = constructor.body?.type === "block";
  if (isCompact) storeParameters(constructor, frame);
  return { fields: self.fields, followedAll: interpreter.followedAll };
}
