import type { AvroPlace, Versions } from "../../engine/rules/avro-params";
import { capitalize, code, codeList, field } from "./words";

// An Avro finding speaks of a writer and a reader: two versions of a subject, or the old and the
// new schema of a state.

export function reader({ reader: version }: Versions): string {
  return version === undefined ? "the new schema" : `v${version}`;
}

export function writer({ writer: version }: Versions): string {
  return version === undefined ? "the old schema" : `v${version}`;
}

/** The reader at the start of a sentence. A version keeps its small `v`. */
export function theReader(versions: Versions): string {
  return versions.reader === undefined ? capitalize(reader(versions)) : reader(versions);
}

export function written({ writer: version }: Versions): string {
  return version === undefined ? "old records" : `records of v${version}`;
}

export function place({ path, alsoAt }: AvroPlace): string {
  return alsoAt.length === 0 ? field(path) : `${field(path)} (also at ${codeList(alsoAt)})`;
}

export function thePlace(at: AvroPlace): string {
  return capitalize(place(at));
}

/** A clause that shows the harm, where the finding has a value to show it with. */
export function shown({ before, after }: { before?: string; after?: string }): string {
  if (before === undefined || after === undefined) return "";
  return `: ${code(before)} is read as ${code(after)}`;
}
