import { meaningOf } from "../avro";
import { floatView } from "../format/value-view";
import { instantText, isPrintable, momentOfMillis } from "../jvm/time";
import { classType, simpleName } from "../jvm/types";
import {
  BIG_DECIMAL,
  BIG_INTEGER,
  BOOLEAN,
  CHARACTER,
  convert,
  DOUBLE,
  FLOAT,
  INSTANT,
  INTEGER,
  integerValue,
  LONG,
  parseDecimal,
  STRING,
  textValue,
  type Instance,
  type JavaValue,
} from "../jvm/value";
import type { Shape, ShapeOf } from "./shape";

/** A conversion that loses nothing: its method in `Values.java`, and the same for the preview. */
export interface Cast {
  /** Absent where the value stays as it is. */
  method?: string;
  /** The method's first argument, if it takes one before the value. */
  argument?: string;
  /** Undefined where the method throws. */
  apply: (value: Instance) => JavaValue | undefined;
}

export const COPY: Cast = { apply: (value) => value };

const BYTE = "java.lang.Byte";
const SHORT = "java.lang.Short";
const WHOLE = [BYTE, SHORT, INTEGER, LONG, BIG_INTEGER];

/** For each class, those whose every value it holds exactly. `long` is too wide for `double`. */
const WIDENINGS = new Map([
  [SHORT, [BYTE]],
  [INTEGER, [BYTE, SHORT]],
  [LONG, [BYTE, SHORT, INTEGER]],
  [FLOAT, [BYTE, SHORT]],
  [DOUBLE, [BYTE, SHORT, INTEGER, FLOAT]],
  [BIG_INTEGER, WHOLE],
  [BIG_DECIMAL, [...WHOLE, FLOAT, DOUBLE]],
  [STRING, [...WHOLE, BOOLEAN, CHARACTER, "java.util.UUID"]],
  [INSTANT, ["java.util.Date"]],
]);

/** The one obvious way from one scalar to another, if there is one. */
export function castBetween(from: Shape, to: ShapeOf<"scalar">): Cast | undefined {
  const [before, after] = [from, to].map(({ schema }) => schema && meaningOf(schema));
  if (from.kind === "enum") return to.className === STRING && !after ? widening(STRING) : undefined;
  if (from.kind !== "scalar") return undefined;
  if (to.schema?.kind === "fixed") {
    const isSameSize = from.schema?.kind === "fixed" && from.schema.size === to.schema.size;
    if (!isSameSize) return undefined;
  }

  if (before?.kind === "decimal") {
    const fits =
      after?.kind === "decimal" &&
      after.scale === before.scale &&
      after.precision >= before.precision;
    return fits ? COPY : undefined;
  }
  if (after && before?.kind !== after.kind) return undefined;
  if (before && after && "digits" in before && "digits" in after) {
    if (after.digits < before.digits) return undefined;
    if (after.digits > before.digits) return times(10n ** BigInt(after.digits - before.digits));
  }
  if (after?.kind === "other" && before?.label !== after.label) return undefined;

  if (from.className === to.className) return COPY;
  const widens = WIDENINGS.get(to.className)?.includes(from.className);
  // The text of a date's raw number is not what anyone means by the date as a string.
  return widens && (!before || to.className === LONG) ? widening(to.className) : undefined;
}

function times(factor: bigint): Cast {
  const apply: Cast["apply"] = (value) => {
    if (value.kind !== "integer") return undefined;
    const scaled = integerValue(value.value * factor, LONG);
    return scaled.value === value.value * factor ? scaled : undefined;
  };
  return { method: "times", argument: String(factor), apply };
}

function widening(className: string): Cast {
  const method = className === STRING ? "toText" : `to${simpleName(className)}`;
  return { method, apply: (value) => widen(value, className) };
}

function widen(value: Instance, className: string): JavaValue | undefined {
  switch (className) {
    case STRING:
      return textValue(textOf(value));
    case BIG_DECIMAL:
      return parseDecimal(textOf(value));
    case BIG_INTEGER:
      return { ...value, className };
    case INSTANT: {
      const moment = momentOfMillis(Number(textOf(value)));
      if (isPrintable(moment)) return textValue(instantText(moment), INSTANT);
      return { kind: "computed", expression: `Instant.ofEpochMilli(${textOf(value)})` };
    }
    default:
      return convert(value, classType(className));
  }
}

function textOf(value: Instance): string {
  if (value.kind === "enum") return value.name;
  if (value.kind === "float") {
    const view = floatView(value.value, value.className === FLOAT ? 32 : 64, "");
    return view.kind === "number" ? view.text : String(value.value);
  }
  if (value.kind === "integer" && value.className === CHARACTER) {
    return String.fromCharCode(Number(value.value));
  }
  const hasText = value.kind === "integer" || value.kind === "boolean" || value.kind === "text";
  return hasText ? String(value.value) : "";
}
