import type { Node } from "web-tree-sitter";
import { reachedTokens } from "../../java/fingerprint";
import type { JavaClass, JavaMethod } from "../../java/model";
import { childrenOf, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { canonicalConstructor, isPlumbing, runRecordConstructor } from "../../java/run";
import { Thrown } from "../../jvm/thrown";
import { defaultValue } from "../../jvm/value";
import { attempt } from "../../util/attempt";

/** A record's own constructor, which Flink calls for each value that it restores. */
export interface RecordCheck {
  constructor: JavaMethod;
  /** The statements that the stored values have not already passed when they were made. */
  statements: Node[];
  /** What those throw on the defaults of new components, and so on every value. */
  rejection?: string;
  /** The first of them whose effect depends on the stored values, or cannot be followed. */
  doubtful?: Node;
}

/** `stored` names the components that get a stored value. Nothing if there is no such constructor. */
export function recordCheck(
  record: JavaClass,
  stored: string[],
  program: Program,
  oldProgram: Program,
): RecordCheck | undefined {
  const constructor = canonicalConstructor(record);
  if (!constructor) return undefined;
  const added = constructor.parameters
    .map(({ name }) => name)
    .filter((name) => !stored.includes(name));
  const oldRecord = oldProgram.find(record.name);
  const oldConstructor = oldRecord && canonicalConstructor(oldRecord);
  const passed = new Set(oldConstructor && fingerprints(oldConstructor, oldProgram).values());
  const statements = [...fingerprints(constructor, program)]
    .filter(([statement, fingerprint]) => !passed.has(fingerprint) || mentions(statement, added))
    .map(([statement]) => statement);

  const onStored = statements.find((statement) => mentions(statement, stored));
  const onDefaults = statements.filter((statement) => !mentions(statement, stored));
  const defaults = new Map(
    constructor.parameters.map(({ name, type }) => [name, defaultValue(type)]),
  );
  const run = attempt(Thrown, () =>
    runRecordConstructor(program, constructor, onDefaults, defaults),
  );
  if (run instanceof Thrown) return { constructor, statements, rejection: run.message };
  const doubtful = onStored ?? (run.followedAll ? undefined : onDefaults[0]);
  return { constructor, statements, doubtful };
}

function mentions(statement: Node, names: string[]): boolean {
  return tokensOf(statement.text).some((token) => names.includes(token));
}

/** Each statement that can reject or alter a value, with the text of all the code that it uses. */
function fingerprints({ body, owner }: JavaMethod, program: Program): Map<Node, string> {
  const textOf = (node: Node): string => reachedTokens(program, owner, node).join(" ");
  const statements = childrenOf(body);
  const variables = statements
    .filter(({ type }) => type === "local_variable_declaration")
    .map(textOf);
  const checks = statements.filter((statement) => !isPlumbing(statement));
  return new Map(
    checks.map((statement) => [statement, [...variables, textOf(statement)].join(" ")]),
  );
}
