import * as v from "valibot";
import { fileNameFor, readScenario, sourcesOf } from "../../engine";
import { readStored, storedKeys, writeStored } from "../browser/storage";
import type { Draft } from "../workspace/draft";

// Each draft has a key of its own, so that two tabs never write to the same one.
const KEY_PREFIX = "draft:";

/** Format 1 is public: whatever a released page has stored must still open. */
const storedDraft = v.object({ version: v.literal(1), savedAt: v.number(), scenario: v.unknown() });

/** Tells whether the browser took it. */
export function saveDraft({ id, savedAt, scenario }: Draft): boolean {
  return writeStored("localStorage", KEY_PREFIX + id, { version: 1, savedAt, scenario });
}

export function removeDraft(id: string): void {
  writeStored("localStorage", KEY_PREFIX + id, undefined);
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

function readDraft(id: string): Draft | undefined {
  try {
    const { savedAt, scenario } = v.parse(storedDraft, readStored("localStorage", KEY_PREFIX + id));
    return { id, savedAt, scenario: readScenario(scenario) };
  } catch {
    return undefined;
  }
}
