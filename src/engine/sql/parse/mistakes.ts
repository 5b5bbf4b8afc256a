import { errorAt, InputError, type Diagnostic } from "../../format/diagnostic";
import type { SqlNode } from "./node";

const CLAUSE_ORDER = ["From", "Where", "GroupBy", "Having", "Windows", "Qualify"];
const MOST_REPORTED = 20;

/** Throws an `InputError` with what the grammar lets through only so that it can be explained. */
export function refuseMistakes(script: SqlNode): void {
  const found: Diagnostic[] = [];
  script.visit((node) => {
    if (found.length < MOST_REPORTED) found.push(...mistakesIn(node));
  });
  const [first, ...others] = found;
  if (first) throw new InputError(first, ...others);
}

function mistakesIn(node: SqlNode): Diagnostic[] {
  switch (node.kind) {
    case "Comparator":
      return comparatorMistakes(node);
    case "AsOf":
      return node.has("system") ? [errorAt(node.get("system").range, "sql/system-time", {})] : [];
    case "Name":
      return dollarMistakes(node);
    case "CreateTable": {
      const key = node.find("PrimaryKey");
      return key ? [errorAt(key.range, "sql/key-outside-parentheses", {})] : [];
    }
    case "PrimaryKey":
    case "ColumnKey":
      return keyMistakes(node);
    case "Select":
      return orderMistakes(node);
    default:
      return [];
  }
}

function comparatorMistakes({ text, range }: SqlNode): Diagnostic[] {
  if (text !== "!=" && text !== "==") return [];
  return [errorAt(range, "sql/wrong-operator", { found: text, right: text === "!=" ? "<>" : "=" })];
}

function dollarMistakes(name: SqlNode): Diagnostic[] {
  const bare = name.names.find((part, index) => index > 0 && part.text.startsWith("$"));
  return bare ? [errorAt(bare.range, "sql/dollar-after-dot", { name: bare.text })] : [];
}

function keyMistakes(key: SqlNode): Diagnostic[] {
  const qualified = key.all("Name").find(({ parts }) => parts.length > 1);
  const mistakes: Diagnostic[] = [];
  if (qualified) {
    mistakes.push(
      errorAt(qualified.range, "sql/qualified-key", { name: qualified.name(-1).value }),
    );
  }
  if (!key.has("Enforcement")) mistakes.push(errorAt(key.range, "sql/key-enforced", {}));
  return mistakes;
}

function orderMistakes(select: SqlNode): Diagnostic[] {
  const clauses = select.children.filter(({ kind }) => CLAUSE_ORDER.includes(kind));
  const rank = (clause?: SqlNode): number => CLAUSE_ORDER.indexOf(clause?.kind ?? "");
  const late = clauses.find((clause, index) => rank(clause) <= rank(clauses[index - 1]));
  const keyword = late?.children[0];
  return keyword ? [errorAt(keyword.range, "sql/clause-order", { found: keyword.text })] : [];
}
