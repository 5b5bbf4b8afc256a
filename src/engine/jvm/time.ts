const SECONDS_A_DAY = 86_400;

export interface Moment {
  /** Since 1970, in UTC. */
  seconds: number;
  nanos: number;
}

/** Reads an ISO date and time. One without an offset is taken as UTC. */
export function parseMoment(text: string): Moment | undefined {
  const match =
    /^([+-]?\d{4,6}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d{1,9}))?)?(Z|[+-]\d\d:\d\d)?$/.exec(
      text,
    );
  if (!match) return undefined;
  const [, day = "", time = "00:00", fraction = "", offset = "Z"] = match;
  const millis = Date.parse(`${day}T${time}${offset}`);
  // JavaScript rolls 30 February over into March.
  if (Number.isNaN(millis) || !new Date(`${day}T00:00Z`).toISOString().startsWith(day))
    return undefined;
  return { seconds: millis / 1000, nanos: Number(fraction.padEnd(9, "0")) };
}

export function momentOfMillis(millis: number): Moment {
  const seconds = Math.floor(millis / 1000);
  return { seconds, nanos: (millis - seconds * 1000) * 1e6 };
}

/** Whether JavaScript's `Date` reaches that far. */
export function isPrintable({ seconds }: Moment): boolean {
  return Math.abs(seconds) < 1e8 * SECONDS_A_DAY;
}

/** As `Instant.toString()`: the fraction has 0, 3, 6 or 9 digits. */
export function instantText({ seconds, nanos }: Moment): string {
  const whole = new Date(seconds * 1000).toISOString().slice(0, -".000Z".length);
  const fraction = String(nanos)
    .padStart(9, "0")
    .replace(/(000)+$/, "");
  return fraction === "" ? `${whole}Z` : `${whole}.${fraction}Z`;
}

/** As `LocalDateTime.toString()`, which leaves out seconds that are zero. */
export function localDateTimeText(moment: Moment): string {
  return instantText(moment).replace(/(:00)?Z$/, "");
}
