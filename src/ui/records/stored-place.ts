import type { StoredPlace } from "../../engine/format/stored";
import type { Json } from "../../engine/util/json";

export const PLACE_PARTS = ["key", "mapKey", "window", "ttlStamp", "timestamp"] as const;

export type PlacePart = (typeof PLACE_PARTS)[number];

/** The last moment of the year 9999. Flink marks "never" and "the end of time" by numbers beyond it. */
const LATEST_DATE = 253_402_300_799_999;

/** One part of where a savepoint keeps a record, if it has that part. The worker sends each as text. */
export function placeText(place: StoredPlace, part: PlacePart): string | undefined {
  if (part === "window") {
    const { window } = place;
    if (window === undefined || window === "global") return window;
    return `${timeText(window.start)} – ${timeText(window.end)}`;
  }
  const value = place[part];
  if (typeof value !== "string") return undefined;
  return part === "key" || part === "mapKey" ? value : timeText(value);
}

/** In UTC, as Flink counts time. */
function timeText(millis: Json): string {
  const text = typeof millis === "string" ? millis : "";
  const time = Number(text);
  return time >= 0 && time <= LATEST_DATE ? new Date(time).toISOString().replace(".000", "") : text;
}
