import type { SqlNode } from "../parse/node";
import { ANY, commonType, sqlType, withNullable, type SqlType } from "../types";
import type { Value } from "./relation";

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

const AGGREGATES = new Set(
  words(`ANY_VALUE APPROX_COUNT_DISTINCT ARRAY_AGG AVG BIT_AND BIT_OR BIT_XOR COLLECT COUNT
    FIRST_VALUE JSON_ARRAYAGG JSON_OBJECTAGG LAG LAST_VALUE LEAD LISTAGG MAX MIN PERCENTILE
    SINGLE_VALUE STDDEV STDDEV_POP STDDEV_SAMP SUM SUM0 VARIANCE VAR_POP VAR_SAMP`),
);

/** Functions whose first argument is a unit, such as HOUR, and not a column. */
const UNIT_FIRST = new Set(words("EXTRACT TIMESTAMPADD TIMESTAMPDIFF"));

/** Functions that need no parentheses. */
const NILADIC = new Set(
  words(`CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP LOCALTIME LOCALTIMESTAMP PI CURRENT_DATABASE
    CURRENT_USER UNKNOWN`),
);

const RESULTS: [SqlType, string][] = [
  [
    sqlType("STRING"),
    `BIN BTRIM CHR CONCAT CONCAT_WS CONVERT_TZ CURRENT_DATABASE DATE_FORMAT FROM_BASE64 FROM_UNIXTIME
     HEX INITCAP JSON_ARRAY JSON_ARRAYAGG JSON_OBJECT JSON_OBJECTAGG JSON_QUERY JSON_QUOTE JSON_STRING
     JSON_UNQUOTE JSON_VALUE LEFT LISTAGG LOWER LPAD LTRIM MD5 OVERLAY PARSE_URL PRINTF REGEXP_EXTRACT
     REGEXP_REPLACE REPEAT REPLACE REVERSE RIGHT RPAD RTRIM SHA1 SHA2 SHA256 SHA512 SPLIT_INDEX SUBSTR
     SUBSTRING TO_BASE64 TRANSLATE TRIM UPPER URL_DECODE URL_ENCODE UUID ARRAY_JOIN`,
  ],
  [
    sqlType("INT"),
    `ARRAY_POSITION ASCII CARDINALITY CHARACTER_LENGTH CHAR_LENGTH HASH_CODE INSTR LOCATE POSITION
     RAND_INTEGER TIMESTAMPDIFF`,
  ],
  [
    sqlType("BIGINT"),
    `COUNT DAYOFMONTH DAYOFWEEK DAYOFYEAR DENSE_RANK EXTRACT GROUPING HOUR MINUTE MONTH QUARTER RANK
     ROW_NUMBER SECOND UNIX_TIMESTAMP WEEK YEAR`,
  ],
  [sqlType("DOUBLE"), "COS EXP LN LOG LOG10 LOG2 PERCENTILE PI POWER RAND SIN SQRT TAN"],
  [sqlType("BOOLEAN"), "ARRAY_CONTAINS ENDSWITH IS_DECIMAL JSON_EXISTS REGEXP STARTSWITH UNKNOWN"],
  [sqlType("DATE"), "CURRENT_DATE TO_DATE"],
  [sqlType("TIME", 0), "CURRENT_TIME LOCALTIME"],
  [
    sqlType("TIMESTAMP", 3),
    `HOP_END HOP_START LOCALTIMESTAMP SESSION_END SESSION_START TO_TIMESTAMP TUMBLE_END TUMBLE_START`,
  ],
  [
    sqlType("TIMESTAMP_LTZ", 3),
    "CURRENT_ROW_TIMESTAMP CURRENT_TIMESTAMP NOW PROCTIME TO_TIMESTAMP_LTZ",
  ],
  [{ ...sqlType("ARRAY"), parts: [sqlType("STRING")] }, "REGEXP_EXTRACT_ALL SPLIT"],
  [{ ...sqlType("MAP"), parts: [sqlType("STRING"), sqlType("STRING")] }, "STR_TO_MAP"],
];

const RESULT_TYPES = new Map(
  RESULTS.flatMap(([type, names]) => words(names).map((name) => [name, type])),
);

const LIKE_FIRST_ARGUMENT = new Set(
  words(`ABS ANY_VALUE ARRAY_APPEND ARRAY_CONCAT ARRAY_DISTINCT ARRAY_EXCEPT ARRAY_INTERSECT
    ARRAY_PREPEND ARRAY_REMOVE ARRAY_REVERSE ARRAY_SLICE ARRAY_SORT ARRAY_UNION CEIL CEILING FIRST
    FIRST_VALUE FLOOR LAG LAST LAST_VALUE LEAD MAP_UNION MAX MIN MOD NULLIF PREV SIGN TIMESTAMPADD`),
);

const OF_ARGUMENTS = new Set(words("COALESCE GREATEST IF IFNULL LEAST ROUND"));

const NEVER_NULL = new Set(words("COUNT DENSE_RANK NOW PROCTIME RANK ROW_NUMBER UUID"));

/** Where the function's name stands among the children. */
function headOf({ children }: SqlNode): number {
  return children.findIndex(({ kind }) => !["final", "running", "table"].includes(kind));
}

export function functionName(call: SqlNode): string {
  const head = call.children[headOf(call)] ?? call;
  return (head.parts.at(-1) ?? head.text).toUpperCase();
}

/** The arguments that are values, and not the function's name, a unit or a parameter's name. */
export function argumentsOf(call: SqlNode): SqlNode[] {
  const { children } = call;
  const head = headOf(call);
  const values = children.filter(
    (child, index) =>
      index > head &&
      child.isExpression &&
      children[index - 1]?.kind !== "to" &&
      children[index + 1]?.kind !== "Arrow",
  );
  return UNIT_FIRST.has(functionName(call)) ? values.slice(1) : values;
}

/** The names in a call that are not identifiers: the function's own, and units such as HOUR. */
export function keywordsAmongNames(node: SqlNode): SqlNode[] {
  if (node.kind === "TableFunction" || node.kind === "CreateFunction") return node.all("Name");
  if (node.kind !== "Call") return [];
  const values = new Set(argumentsOf(node));
  const isParameter = (index: number): boolean => node.children[index + 1]?.kind === "Arrow";
  return node.children.filter(
    (child, index) => child.kind === "Name" && !values.has(child) && !isParameter(index),
  );
}

export function isAggregate(name: string): boolean {
  return AGGREGATES.has(name);
}

/** Any other function may be a user's aggregate. */
export function isKnownScalar(name: string): boolean {
  const isKnown = RESULT_TYPES.has(name) || LIKE_FIRST_ARGUMENT.has(name) || OF_ARGUMENTS.has(name);
  return isKnown && !isAggregate(name);
}

export function niladicValue(name: SqlNode): Value | undefined {
  const word = name.text.toUpperCase();
  if (!NILADIC.has(word)) return undefined;
  return { type: withNullable(RESULT_TYPES.get(word) ?? ANY, false), origins: [] };
}

/** The role of what a call returns, if it is a time attribute. */
export function timeOf(name: string): Value["time"] {
  if (name.endsWith("PROCTIME")) return "processing";
  return name.endsWith("_ROWTIME") ? "event" : undefined;
}

/** Best effort: a function that is not listed gives `ANY`, and a doubtful result is nullable. */
export function resultType(name: string, types: SqlType[]): SqlType {
  const [first = ANY] = types;
  if (NEVER_NULL.has(name)) return withNullable(RESULT_TYPES.get(name) ?? ANY, false);
  if (LIKE_FIRST_ARGUMENT.has(name)) {
    return withNullable(name === "TIMESTAMPADD" ? (types.at(-1) ?? ANY) : first, true);
  }
  switch (name) {
    case "COALESCE":
    case "IFNULL": {
      const nullable = types.every((type) => type.nullable);
      return withNullable(commonType(types), nullable);
    }
    case "MATCH_ROWTIME":
      return types[0] ?? sqlType("TIMESTAMP", 3);
    case "HOP_ROWTIME":
    case "SESSION_ROWTIME":
    case "TUMBLE_ROWTIME":
      return first;
    case "GREATEST":
    case "LEAST":
      return commonType(types);
    case "IF":
      return commonType(types.slice(1));
    case "SUM":
      return aggregateOf(first, 0);
    case "AVG":
      return aggregateOf(first, 6);
    case "ROUND":
      return sqlType(first.name);
    case "ARRAY_AGG":
      return { ...sqlType("ARRAY"), parts: [first] };
    case "COLLECT":
      return { ...sqlType("MULTISET"), parts: [first] };
    case "ARRAY_MAX":
    case "ARRAY_MIN":
    case "ELEMENT":
      return withNullable(first.parts?.[0] ?? ANY, true);
    default:
      return RESULT_TYPES.get(name) ?? ANY;
  }
}

/** The sum or the mean of decimals has the largest precision, and at least `leastScale` places. */
function aggregateOf({ name, size }: SqlType, leastScale: number): SqlType {
  const scale = name === "DECIMAL" ? size?.[1] : undefined;
  return scale === undefined ? sqlType(name) : sqlType(name, 38, Math.max(scale, leastScale));
}
