import { wordsOf } from "./renames";

// Plausible values for a field, guessed from its name. `variant` counts the sample records, so the
// same field differs between records and is the same each time. None is zero, empty or false in
// the first record, so that a lost value can be told from a default.

const TEXTS: [RegExp, string[]][] = [
  [/^e?mail$/, ["ada@example.com", "lin@example.org", "omar@example.net"]],
  [/^currency$/, ["EUR", "USD", "JPY"]],
  [/^(country|region|locale)$/, ["NO", "BR", "KE"]],
  [/^(city|origin|destination|depot|location)$/, ["Oslo", "Recife", "Nairobi"]],
  [/^(street|address)$/, ["12 Harbour Road", "7 Mill Lane", "90 Station Street"]],
  [/^(name|customer|user|owner|author|assignee|buyer)$/, ["Ada", "Lin", "Omar"]],
  [/^(url|page|path|link|referrer)$/, ["/checkout", "/search", "/home"]],
  [/^(status|state|stage)$/, ["open", "paid", "closed"]],
  [/^(note|comment|description|message|title|text)$/, ["Leave at the door", "Gift", "Call first"]],
  [/^(tags?|labels?|category|type|kind)$/, ["express", "fragile", "bulk"]],
  [/^(channel|source|platform|device)$/, ["web", "mobile", "store"]],
  [/^(day|date)$/, ["2023-11-14", "2023-11-15", "2023-11-16"]],
];

const FIRST_INSTANT = Date.UTC(2023, 10, 14, 9, 30);
const DAY_AND_A_BIT = 90_125_000;

export function sampleText(name: string, variant: number): string {
  const words = wordsOf(name);
  const last = words.at(-1) ?? "text";
  if (/^(id|key|code|sku|ref)$/.test(last)) return `${words[0]?.charAt(0)}-${1001 + variant}`;
  const texts = TEXTS.find(([pattern]) => pattern.test(last))?.[1];
  return texts?.[variant % texts.length] ?? `${words.join(" ") || last} ${variant + 1}`;
}

/** A whole number that fits a byte unless the name or `bits` asks for more. */
export function sampleInteger(name: string, variant: number, bits: 8 | 16 | 32 | 64): bigint {
  const last = wordsOf(name).at(-1) ?? "";
  if (bits === 64 && /^(at|time|timestamp|ts|seen|since|until|date)$/.test(last)) {
    return BigInt(sampleEpochMillis(variant));
  }
  if (bits > 8 && last === "id") return BigInt(1001 + variant);
  const small = 2 + ((hashOf(name) + 5 * variant) % 40);
  return BigInt(bits > 16 && /^(cents|amount|total|price)$/.test(last) ? small * 125 : small);
}

/** A number with two decimals that a float holds exactly. */
export function sampleDecimal(name: string, variant: number): string {
  const whole = 9 + ((hashOf(name) + 17 * variant) % 80);
  return `${whole}.${["50", "25", "75"][variant % 3]}`;
}

export function sampleEpochMillis(variant: number): number {
  return FIRST_INSTANT + variant * DAY_AND_A_BIT;
}

export function sampleUuid(variant: number): string {
  return `3f2b8c1e-5d4a-4e6f-9a7b-${(0x1c2d3e4f5a6b + variant).toString(16)}`;
}

function hashOf(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) {
    hash = (hash * 31 + name.charCodeAt(index)) % 1_000_003;
  }
  return hash;
}
