import { refuse } from "../../format/diagnostic";
import type { StoredRecord, Unread } from "../../format/stored";
import { memoized } from "../../util/memo";
import type { Release } from "../releases";
import type { ListedState } from "../savepoint/listing";
import type { StateLayout } from "../savepoint/reader/layout";
import { entriesOf, whyNoEntries } from "../savepoint/reader/records";
import type { StoredOperator } from "../savepoint/reader/structure";
import { stateKey } from "../savepoint/savepoint";
import { StoredJson } from "./stored-json";

/** Every record of one state, a batch at a time. Throws an `InputError` if they cannot all be reached. */
export async function* allRecords(
  stored: StoredOperator,
  state: ListedState,
  release: Release,
): AsyncGenerator<(StoredRecord | Unread)[]> {
  const elsewhere = whyNoEntries(stored, state);
  if (elsewhere) refuse(undefined, "savepoint/records-unread", { state: state.id, ...elsewhere });
  const isWanted = memoized((layout: StateLayout) => stateKey(layout.state) === stateKey(state));
  for (const file of stored.files) {
    const writerOf = memoized(
      (layout: StateLayout) => new StoredJson(layout, file.header.key, release),
    );
    for await (const entries of entriesOf(file, stored.operator.maxParallelism, isWanted)) {
      yield entries.flatMap((entry): (StoredRecord | Unread)[] => {
        const elements = isWanted(entry.layout) ? entry.read() : [];
        return Array.isArray(elements)
          ? elements.map((each) => writerOf(entry.layout).record(each))
          : [elements];
      });
    }
  }
}
