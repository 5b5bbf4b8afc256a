import { booleanValue, floatValue, integerValue, textValue, type JavaValue } from "../../jvm/value";
import { BIG_DECIMAL, BIG_INTEGER, BOOLEAN, CHARACTER, DOUBLE, FLOAT } from "../../jvm/value";
import { INSTANT, INTEGER_BITS } from "../../jvm/value";

/** The JDK's constants that initializers use, by full name. */
export const JDK_CONSTANTS = new Map<string, JavaValue>([
  [`${BOOLEAN}.TRUE`, booleanValue(true)],
  [`${BOOLEAN}.FALSE`, booleanValue(false)],
  [`${INSTANT}.EPOCH`, textValue("1970-01-01T00:00:00Z", INSTANT)],
  ["java.time.Duration.ZERO", textValue("PT0S", "java.time.Duration")],
  ["java.lang.Math.PI", floatValue(Math.PI, DOUBLE)],
  ["java.lang.Math.E", floatValue(Math.E, DOUBLE)],
  [`${DOUBLE}.MAX_VALUE`, floatValue(Number.MAX_VALUE, DOUBLE)],
  [`${DOUBLE}.MIN_VALUE`, floatValue(Number.MIN_VALUE, DOUBLE)],
  [`${FLOAT}.MAX_VALUE`, floatValue((2 - 2 ** -23) * 2 ** 127, FLOAT)],
  [`${FLOAT}.MIN_VALUE`, floatValue(2 ** -149, FLOAT)],
]);

for (const className of [FLOAT, DOUBLE]) {
  JDK_CONSTANTS.set(`${className}.NaN`, floatValue(NaN, className));
  JDK_CONSTANTS.set(`${className}.POSITIVE_INFINITY`, floatValue(Infinity, className));
  JDK_CONSTANTS.set(`${className}.NEGATIVE_INFINITY`, floatValue(-Infinity, className));
}

for (const [className, bits] of INTEGER_BITS) {
  const lowest = className === CHARACTER ? 0n : -(2n ** BigInt(bits - 1));
  JDK_CONSTANTS.set(`${className}.MIN_VALUE`, integerValue(lowest, className));
  // One below the lowest wraps around to the highest.
  JDK_CONSTANTS.set(`${className}.MAX_VALUE`, integerValue(lowest - 1n, className));
}

for (const [name, value] of Object.entries({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n })) {
  const decimal: JavaValue = { kind: "decimal", className: BIG_DECIMAL, unscaled: value, scale: 0 };
  JDK_CONSTANTS.set(`${BIG_DECIMAL}.${name}`, decimal);
  JDK_CONSTANTS.set(`${BIG_INTEGER}.${name}`, integerValue(value, BIG_INTEGER));
}
