// The formats whose entries have no length, so that each must be decoded to find the next.
import type { ByteReader } from "../bytes/byte-io";
import type { Decoding } from "./canonical";
import { EntryReader, type Element, type Entry } from "./entry";
import type { StateLayout } from "./layout";
import { expectThat } from "./ranges";
import { NotRead } from "./values";

type NextEntry = (bytes: ByteReader) => Entry | undefined;

/** An entry that is not read hides all that comes after it in its run of bytes. */
export interface Blocking extends Entry {
  hides: StateLayout[];
}

export function isBlocking(entry: Entry): entry is Blocking {
  return "hides" in entry;
}

/** One operator state, as `OperatorStateRestoreOperation` reads it. A broadcast map has its own count. */
export function operatorEntries(layout: StateLayout, count: number, decoding: Decoding): NextEntry {
  let left = layout.state.kind === "broadcast" ? undefined : count;
  return (bytes) => {
    const before = left ?? bytes.int32();
    if (before <= 0) return undefined;
    const entry = decoded(bytes, layout, [], decoding, (reader) =>
      reader.elements({ mapKey: reader.mapKey() }),
    );
    left = isBlocking(entry) ? 0 : before - 1;
    return entry;
  };
}

/** One key group in the heap backend's own format, as `HeapRestoreOperation` reads it. */
export function heapEntries(decoding: Decoding): NextEntry {
  const { states, key } = decoding.header;
  let at = { unseen: states, layout: states[0], left: 0 };
  return (bytes) => {
    let { unseen, layout, left } = at;
    while (left === 0) {
      if (unseen.length === 0) return undefined;
      const next = states[bytes.uint16()];
      expectThat(next !== undefined && unseen.includes(next));
      [unseen, layout, left] = [unseen.filter((each) => each !== next), next, bytes.int32()];
    }
    expectThat(layout !== undefined && left > 0);
    const { kind } = layout.state;
    const entry = decoded(bytes, layout, unseen, decoding, (reader) => {
      if (kind === "timers") return [reader.timer()];
      const place = { window: reader.window(), key: reader.value(key) };
      if (kind !== "list" && kind !== "map") return reader.elements(place);
      const readItem = (): Element[] =>
        kind === "map"
          ? reader.mapValue({ ...place, mapKey: reader.mapKey() })
          : reader.elements(place);
      return bytes.repeat(bytes.int32(), readItem).flat();
    });
    at = isBlocking(entry) ? { unseen: [], layout, left: 0 } : { unseen, layout, left: left - 1 };
    return entry;
  };
}

function decoded(
  bytes: ByteReader,
  layout: StateLayout,
  hides: StateLayout[],
  { subclasses }: Decoding,
  read: (reader: EntryReader) => Element[],
): Entry | Blocking {
  const start = bytes.position;
  try {
    const elements = read(new EntryReader(bytes, layout, subclasses));
    expectThat(bytes.position > start);
    return { layout, size: bytes.position - start, read: () => elements };
  } catch (error) {
    if (!(error instanceof NotRead)) throw error;
    return { layout, read: () => error.unread, hides };
  }
}
