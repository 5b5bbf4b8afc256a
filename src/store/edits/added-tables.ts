// A table that New tables lacks has been dropped. So once New tables has a text of its own, a table
// that is added to Old tables has to be added there too. This runs at each key, without the parser.

const STATEMENT = /(?:[^;'`/-]+|'[^']*'?|`[^`]*`?|--.*|\/\*[^]*?(?:\*\/|$)|[^;])+;?/g;
const COMMENT = /--.*|\/\*[^]*?\*\//g;
const DEFINITION =
  /^\s*(?:create|alter)\s[\w\s]*?\b(?:table|view|function)\s+(?:if\s+(?:not\s+)?exists\s+)?((?:`[^`]*`|[^\s(;`])+)/i;

/** A run of edits to Old tables, during which New tables changes only by following them. */
interface Run {
  /** New tables as the user left it. */
  base: string;
  /** What either text defined when the run began. */
  known: Set<string | undefined>;
  /** Both texts after the last edit. */
  texts: [string, string];
}

let run: Run | undefined;

/** `newTables`, followed by what has been added to Old tables, which went from `before` to `after`. */
export function withAddedTables(newTables: string, before: string, after: string): string {
  const goesOn = run?.texts[0] === before && run.texts[1] === newTables;
  const { base, known } = run && goesOn ? run : startOf(newTables, before);
  const added = statementsOf(after).filter((statement) => !known.has(definedBy(statement)));
  const isClosed = /(^|;)\s*$/.test(base.replace(COMMENT, ""));
  const blocks = [base.trimEnd() + (isClosed ? "" : "\n;"), ...added.map((it) => it.trim())];
  const text = added.length > 0 ? `${blocks.join("\n\n")}\n` : base;
  run = { base, known, texts: [after, text] };
  return text;
}

/** The text as the user left it, if it has only followed Old tables since. */
export function withoutAddedTables(newTables: string): string {
  return run?.texts[1] === newTables ? run.base : newTables;
}

function startOf(base: string, oldTables: string): Omit<Run, "texts"> {
  const names = [base, oldTables].flatMap(statementsOf).map(definedBy);
  return { base, known: new Set([undefined, ...names]) };
}

function statementsOf(script: string): string[] {
  return script.match(STATEMENT) ?? [];
}

function definedBy(statement: string): string | undefined {
  return DEFINITION.exec(statement.replace(COMMENT, " "))?.[1]?.replaceAll("`", "");
}
