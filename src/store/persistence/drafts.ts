import * as v from "valibot";
import { fileNameFor, readScenario, RISKS, sourcesOf } from "../../engine";
import { onStoredElsewhere, readStored, storedKeys, writeStored } from "../browser/storage";
import type { Draft } from "../workspace/draft";

// Each draft has a key of its own, so that two tabs never write to the same one.
const KEY_PREFIX = "draft:";

// A name is kept apart, so that another tab that saves the draft cannot overwrite it.
const NAME_PREFIX = "draft-name:";

export const storedPrediction = v.optional(v.picklist([...RISKS, "pending"]));

/** Format 1 is public: whatever a released page has stored must still open. */
const storedDraft = v.object({
  version: v.literal(1),
  savedAt: v.number(),
  scenario: v.unknown(),
  prediction: storedPrediction,
});

/** Tells whether the browser took it. */
export function saveDraft({ id, ...kept }: Draft): boolean {
  return writeStored("localStorage", KEY_PREFIX + id, { version: 1, ...kept });
}

export function removeDraft(id: string): void {
  writeStored("localStorage", KEY_PREFIX + id, undefined);
  nameDraft(id, undefined);
}

/** Tells the id of each draft that another tab deletes or brings back. */
export function watchOtherTabs(listener: (id: string, isDeleted: boolean) => void): void {
  onStoredElsewhere((key, isRemoved) => {
    if (key.startsWith(KEY_PREFIX)) listener(key.slice(KEY_PREFIX.length), isRemoved);
  });
}

/** The name that the user gave it, if any. */
export function draftName(id: string): string | undefined {
  const name = readStored("localStorage", NAME_PREFIX + id);
  return typeof name === "string" ? name : undefined;
}

export function nameDraft(id: string, name: string | undefined): void {
  writeStored("localStorage", NAME_PREFIX + id, name?.trim() || undefined);
}

/** Newest first. A draft that this release cannot read is passed over, and left where it is. */
export function listDrafts(): Draft[] {
  return storedKeys("localStorage")
    .filter((key) => key.startsWith(KEY_PREFIX))
    .flatMap((key) => readDraft(key.slice(KEY_PREFIX.length)) ?? [])
    .toSorted((a, b) => b.savedAt - a.savedAt);
}

/** A name after the type that the draft is about, if it has any text. */
export function draftTitle({ scenario }: Draft): string | undefined {
  if (scenario.title?.trim()) return scenario.title;
  if (scenario.kind === "statement") return sourcesOf(scenario, "old")[0]?.name;
  const leading = (["new", "old", "versions"] as const).flatMap(
    (input) => sourcesOf(scenario, input)[0] ?? [],
  );
  const written = leading.find(({ text }) => text.trim() !== "");
  return written && fileNameFor(written.text);
}

export function readDraft(id: string): Draft | undefined {
  try {
    const stored = v.parse(storedDraft, readStored("localStorage", KEY_PREFIX + id));
    const { savedAt, prediction } = stored;
    return { id, savedAt, prediction, scenario: readScenario(stored.scenario) };
  } catch {
    return undefined;
  }
}
