import {
  sampleDecimal,
  sampleEpochMillis,
  sampleInteger,
  sampleText,
  sampleUuid,
} from "../../../util/sample-values";
import { instantText, localDateTimeText, momentOfMillis } from "../../../jvm/time";
import {
  BIG_DECIMAL,
  BIG_INTEGER,
  BOOLEAN,
  booleanValue,
  CHARACTER,
  DATE_CLASSES,
  DOUBLE,
  FLOAT,
  floatValue,
  INSTANT,
  INTEGER_BITS,
  integerValue,
  parseDecimal,
  STRING,
  textValue,
  type Instance,
} from "../../../jvm/value";

const STRING_LIKE = [STRING, "java.lang.CharSequence", "java.lang.Object"];

/** A plausible value for a field of this name, if its class holds a single value. */
export function sampleScalar(
  className: string,
  name: string,
  variant: number,
): Instance | undefined {
  const bits = className === BIG_INTEGER ? 64 : INTEGER_BITS.get(className);
  if (className === CHARACTER) return integerValue(BigInt("A".charCodeAt(0) + variant), className);
  if (bits) return integerValue(sampleInteger(name, variant, bits), className);
  if (STRING_LIKE.includes(className)) return textValue(sampleText(name, variant));
  if (DATE_CLASSES.includes(className))
    return integerValue(BigInt(sampleEpochMillis(variant)), className);
  switch (className) {
    case BOOLEAN:
      return booleanValue(variant % 2 === 0);
    case BIG_DECIMAL:
      return parseDecimal(sampleDecimal(name, variant));
    case FLOAT:
    case DOUBLE:
    case "java.lang.Number":
      return floatValue(Number(sampleDecimal(name, variant)), className === FLOAT ? FLOAT : DOUBLE);
    default: {
      const text = standardText(className, variant);
      return text === undefined ? undefined : textValue(text, className);
    }
  }
}

function standardText(className: string, variant: number): string | undefined {
  if (!className.startsWith("java.")) return undefined;
  const moment = momentOfMillis(sampleEpochMillis(variant));
  const local = localDateTimeText(moment);
  const [day, time] = local.split("T");
  return new Map([
    [INSTANT, instantText(moment)],
    ["java.time.LocalDateTime", local],
    ["java.time.LocalDate", day],
    ["java.time.LocalTime", time],
    ["java.time.ZonedDateTime", `${local}Z`],
    ["java.time.OffsetDateTime", `${local}Z`],
    ["java.time.Duration", `PT${5 + variant}M`],
    ["java.util.UUID", sampleUuid(variant)],
  ]).get(className);
}
