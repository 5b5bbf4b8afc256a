import { IS_EMBEDDED } from "./embed";

// Browsers can block storage or fill it, and then even naming `localStorage` throws.

type Area = "localStorage" | "sessionStorage";

const PREFIX = "schema-evolution:";

/** The JSON value under a key, or nothing if it is absent, damaged or out of reach. */
export function readStored(area: Area, key: string): unknown {
  try {
    return JSON.parse(globalThis[area].getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** Stores a value, or removes the key if given none. Tells whether that worked. */
export function writeStored(area: Area, key: string, value: unknown): boolean {
  if (IS_EMBEDDED) return false;
  try {
    if (value === undefined) globalThis[area].removeItem(PREFIX + key);
    else globalThis[area].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(area: Area): string[] {
  if (IS_EMBEDDED) return [];
  try {
    return Object.keys(globalThis[area])
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Tells of each key of `localStorage` that another tab writes or removes. */
export function onStoredElsewhere(listener: (key: string, isRemoved: boolean) => void): void {
  window.addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length), newValue === null);
  });
}
