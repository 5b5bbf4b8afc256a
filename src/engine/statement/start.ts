import { warningAt, type Diagnostic } from "../format/diagnostic";
import { EXAMPLE_RESTART } from "../format/statement-scenario";
import type { Write } from "../sql/write";

// Where a statement starts to read.

export const OFFSETS_FROM = "sql.tables.initial-offset-from";
export const SCAN_PREFIX = "scan.startup.";
/** Before a table option, this makes it a property that holds for all of a statement's tables. */
export const ALL_TABLES = "sql.tables.";
export const FROM_BEGINNING = "FROM_BEGINNING";
export const DEFAULT_START_MODE = "RESUME_OR_FROM_BEGINNING";

export function startModeOf({ node }: Write): string {
  return node.find("StartMode")?.keywords[0] ?? DEFAULT_START_MODE;
}

/** An evolution discards all state, so only a start from the beginning builds it up again. */
export function restartsTotals(startMode: string): boolean {
  return startMode !== FROM_BEGINNING;
}

const TIME =
  /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?))? ?(Z|UTC|[+-]\d\d:\d\d)?$/i;

/** Milliseconds since 1970, from a date and time in UTC or from that number itself. */
export function restartMillis(text: string | undefined, warnings: Diagnostic[]): number {
  const given = text?.trim() || EXAMPLE_RESTART;
  if (/^\d{12,13}$/.test(given)) return Number(given);
  const [, date, time = "00:00", zone = "Z"] = TIME.exec(given) ?? [];
  const millis = Date.parse(`${date}T${time}${zone.toUpperCase().replace("UTC", "Z")}`);
  // A day past its month's end would silently roll over.
  if (millis >= 0 && new Date(`${date}`).toISOString().startsWith(`${date}`)) return millis;
  warnings.push(warningAt(undefined, "statement/bad-time", { found: given.slice(0, 40) }));
  return restartMillis(undefined, warnings);
}

/** As a TIMESTAMP literal has it. */
export function timeText(millis: number): string {
  return new Date(millis)
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
}
