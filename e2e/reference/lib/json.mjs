// JSON that keeps each number as it was spelled: cases hold 64-bit longs and long decimals.
// While parsed, a number is a string with a mark in front.
const MARK = "\0number:";
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const MARKED = /"\\u0000number:([-+.\deE]+)"/g;

export function parse(text) {
  const mark = (token) => (token.startsWith('"') ? token : JSON.stringify(MARK + token));
  return JSON.parse(text.replace(STRING_OR_NUMBER, mark));
}

export function stringify(value, indent) {
  return JSON.stringify(value, null, indent).replace(MARKED, "$1");
}

/** The first place where two values differ, as a sentence; undefined if there is none. */
export function difference(stored, recorded, path) {
  if (
    isContainer(stored) &&
    isContainer(recorded) &&
    Array.isArray(stored) === Array.isArray(recorded)
  ) {
    const keys = new Set([...Object.keys(stored), ...Object.keys(recorded)]);
    return [...keys]
      .map((key) => difference(own(stored, key), own(recorded, key), `${path}.${key}`))
      .find(Boolean);
  }
  if (stored === recorded || isSameNumber(stored, recorded)) return undefined;
  return `${path} was ${brief(stored)}, is ${brief(recorded)}`;
}

function isContainer(value) {
  return typeof value === "object" && value !== null;
}

function own(object, key) {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

function isSameNumber(a, b) {
  const isNumber = (value) => typeof value === "string" && value.startsWith(MARK);
  return isNumber(a) && isNumber(b) && canonical(a) === canonical(b);
}

/** Digits and exponent, so that 10, 10.0 and 1e1 are spelled alike. */
function canonical(number) {
  const [, sign, whole, fraction = "", exponent = "0"] = /(-?)(\d+)(?:\.(\d+))?(?:[eE](.+))?$/.exec(
    number,
  );
  const digits = (whole + fraction).replace(/^0+/, "");
  const significant = digits.replace(/0+$/, "");
  const scale = Number(exponent) - fraction.length + digits.length - significant.length;
  return significant ? `${sign}${significant}e${scale}` : "0";
}

function brief(value) {
  return value === undefined ? "absent" : stringify(value).slice(0, 160);
}
