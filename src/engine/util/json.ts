/** A number kept as its digits, because a double would round a `long` or drop a decimal's scale. */
export class Numeral {
  constructor(readonly text: string) {}

  /** `JSON.stringify` can only keep the digits in a string. `stringifyJson` writes them bare. */
  toJSON(): string {
    return this.text;
  }
}

export type Json = null | boolean | number | Numeral | string | Json[] | { [key: string]: Json };

/** A plain number where that loses nothing, not even a trailing zero. */
export function jsonNumber(text: string): number | Numeral {
  const number = Number(text);
  return String(number) === text ? number : new Numeral(text);
}

/** One line of JSON, with every `Numeral` written digit for digit. */
export function stringifyJson(value: unknown): string {
  if (value instanceof Numeral) return value.text;
  if (!holdsNumeral(value)) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(stringifyJson).join(",")}]`;
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${stringifyJson(member)}`);
  return `{${members.join(",")}}`;
}

function holdsNumeral(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof Numeral || Object.values(value).some(holdsNumeral);
}

/** An assignment, but one to which `__proto__` is an ordinary name. */
export function setMember(object: Record<string, Json>, key: string, value: Json): void {
  if (key !== "__proto__") object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
