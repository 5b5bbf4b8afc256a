import type { AvroPlace, Versions } from "../../engine/rules/avro-params";
import { code, codeList, field } from "./words";

// An Avro finding speaks of a writer and a reader: two versions of a subject, or the old and the
// new schema of a state.

export function reader({ reader: version }: Versions): string {
  return version === undefined ? "新 schema" : `v${version}`;
}

export function writer({ writer: version }: Versions): string {
  return version === undefined ? "旧 schema" : `v${version}`;
}

export function written({ writer: version }: Versions): string {
  return version === undefined ? "旧记录" : `v${version} 的记录`;
}

export function place({ path, alsoAt }: AvroPlace): string {
  return alsoAt.length === 0 ? field(path) : `${field(path)}（以及 ${codeList(alsoAt)}）`;
}

/** A clause that shows the harm, where the finding has a value to show it with. */
export function shown({ before, after }: { before?: string; after?: string }): string {
  if (before === undefined || after === undefined) return "";
  return `：${code(before)} 会被读成 ${code(after)}`;
}
