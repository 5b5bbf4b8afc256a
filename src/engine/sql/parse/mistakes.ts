import { errorAt, InputError, type Diagnostic } from "../../format/diagnostic";
import type { SqlNode } from "./node";

const CLAUSE_ORDER = ["From", "Where", "GroupBy", "Having", "Windows", "Qualify"];
const RIGHT_OPERATORS = new Map(Object.entries({ "!=": "<>", "==": "=" }));
const MOST_REPORTED = 20;

/** Throws an `InputError` with what the grammar lets through only so that it can be explained. */
export function refuseMistakes(script: SqlNode): void {
  const found: Diagnostic[] = [];
  script.visit((node) => {
    if (found.length < MOST_REPORTED) noteMistakes(node, found);
  });
  const [first, ...others] = found;
  if (first) throw new InputError(first, ...others);
}

/** Runs on every node of a script, and so makes nothing where it finds nothing. */
function noteMistakes(node: SqlNode, found: Diagnostic[]): void {
  const { kind } = node;
  if (kind === "Comparator") {
    const right = RIGHT_OPERATORS.get(node.text);
    if (right) found.push(errorAt(node.range, "sql/wrong-operator", { found: node.text, right }));
  } else if (kind === "AsOf" && node.has("system")) {
    found.push(errorAt(node.get("system").range, "sql/system-time", {}));
  } else if (kind === "Name") {
    const bare = node.names.find((part, index) => index > 0 && part.text.startsWith("$"));
    if (bare) found.push(errorAt(bare.range, "sql/dollar-after-dot", { name: bare.text }));
  } else if (kind === "CreateTable" && node.has("PrimaryKey")) {
    found.push(errorAt(node.get("PrimaryKey").range, "sql/key-outside-parentheses", {}));
  } else if (kind === "PrimaryKey" || kind === "ColumnKey") {
    const dotted = node.all("Name").find(({ parts }) => parts.length > 1);
    if (dotted)
      found.push(errorAt(dotted.range, "sql/qualified-key", { name: dotted.name(-1).value }));
    if (!node.has("Enforcement")) found.push(errorAt(node.range, "sql/key-enforced", {}));
  } else if (kind === "Select") {
    const keyword = lateClause(node)?.children[0];
    if (keyword) found.push(errorAt(keyword.range, "sql/clause-order", { found: keyword.text }));
  }
}

/** The first clause that stands after one which must follow it. */
function lateClause(select: SqlNode): SqlNode | undefined {
  const clauses = select.children.filter(({ kind }) => CLAUSE_ORDER.includes(kind));
  const rank = (clause?: SqlNode): number => CLAUSE_ORDER.indexOf(clause?.kind ?? "");
  return clauses.find((clause, index) => rank(clause) <= rank(clauses[index - 1]));
}
