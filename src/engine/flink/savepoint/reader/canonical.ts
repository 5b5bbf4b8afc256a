// A key group of a canonical savepoint, as `FullSnapshotRestoreOperation` reads it: pairs of key
// bytes and value bytes as RocksDB holds them, one state after another.
import type { Unread } from "../../../format/stored";
import { ByteReader, Misread } from "../bytes/byte-io";
import type { SubclassSnapshots } from "../bytes/encode";
import { EntryReader, type Element, type Entry } from "./entry";
import type { Header } from "./header";
import type { StateLayout } from "./layout";
import { expectThat } from "./ranges";
import { NotRead } from "./values";

/** Set in the first byte of a state's last key. The next state's number then follows the value. */
const LAST_OF_STATE = 0x80;
const END_OF_GROUP = 0xffff;
const LIST_DELIMITER = ",".charCodeAt(0);

/** What it takes to decode an operator's entries, besides each state's layout. */
export interface Decoding {
  header: Header;
  maxParallelism: number;
  subclasses: SubclassSnapshots;
}

/** Gives a function that parses the next entry of one key group. */
export function canonicalEntries(decoding: Decoding): (bytes: ByteReader) => Entry | undefined {
  let stateNumber: number | undefined;
  return (bytes) => {
    const start = bytes.position;
    const number = stateNumber ?? bytes.uint16();
    if (number === END_OF_GROUP) return undefined;
    const layout = decoding.header.states[number];
    expectThat(layout !== undefined);
    const [key, value] = [bytes.take(bytes.int32()), bytes.take(bytes.int32())];
    stateNumber = (key[0] ?? 0) & LAST_OF_STATE ? bytes.uint16() : number;
    return {
      layout,
      size: bytes.position - start,
      read: () => decode(key, value, layout, decoding),
    };
  };
}

function decode(
  keyBytes: Uint8Array,
  valueBytes: Uint8Array,
  layout: StateLayout,
  { header, maxParallelism, subclasses }: Decoding,
): Element[] | Unread {
  const key = new EntryReader(new ByteReader(keyBytes), layout, subclasses);
  const value = new EntryReader(new ByteReader(valueBytes), layout, subclasses);
  try {
    key.bytes.take(maxParallelism > 128 ? 2 : 1); // the key group
    return layout.state.kind === "timers"
      ? [key.timer()]
      : elementsOf(value, placeOf(key, header), layout);
  } catch (error) {
    if (error instanceof NotRead) return error.unread;
    if (error instanceof Misread) return { reason: "misfit" };
    throw error;
  }
}

/** As much of the key as can be read. The value has bytes of its own, and does not depend on it. */
function placeOf(reader: EntryReader, header: Header): Element {
  const place: Element = {};
  try {
    place.key = reader.value(header.key);
    place.window = reader.window();
    place.mapKey = reader.mapKey();
  } catch (error) {
    if (!(error instanceof NotRead)) throw error;
  }
  return place;
}

function elementsOf(reader: EntryReader, place: Element, { state }: StateLayout): Element[] {
  const { bytes } = reader;
  if (state.kind === "map") return reader.mapValue(place);
  const elements = reader.elements(place);
  while (state.kind === "list" && bytes.skip([LIST_DELIMITER]))
    elements.push(...reader.elements(place));
  expectThat(bytes.remaining === 0);
  return elements;
}
