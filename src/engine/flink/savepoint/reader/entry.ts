import type { Unread } from "../../../format/stored";
import type { JavaValue } from "../../../jvm/value";
import type { ByteReader } from "../bytes/byte-io";
import type { SubclassSnapshots } from "../bytes/encode";
import { producedClass, partsOf, type Snapshot } from "../snapshot";
import type { Envelope, StateLayout } from "./layout";
import { expectThat } from "./ranges";
import { NotRead, ValueReader } from "./values";

/** One of the job's values, or a timer, with where in its state it stands. */
export interface Element {
  key?: JavaValue;
  window?: { start: bigint; end: bigint } | "global";
  mapKey?: JavaValue;
  ttlStamp?: bigint;
  timestamp?: bigint;
  value?: JavaValue;
}

/** What a file has for a state in one place: a key's value or list, or an entry of a map. */
export interface Entry {
  layout: StateLayout;
  /** In bytes. Nobody knows it for an entry that has no length and cannot be decoded. */
  size?: number;
  /** Decodes it, if that has not been done on the way. */
  read(): Element[] | Unread;
}

/** The tags of a `StreamElement` that is a record. */
const RECORD_TAGS = { withTimestamp: 0, withoutTimestamp: 1 };
/** By tag, the size of each other `StreamElement`, such as a watermark. */
const OTHER_ELEMENT_SIZES = new Map([
  [2, 8],
  [3, 28],
  [4, 4],
  [5, 1],
  [6, 12],
]);

/** Reads the parts of an entry, which each format has in an order of its own. Throws `Misread` and `NotRead`. */
export class EntryReader {
  private readonly values: ValueReader;

  constructor(
    readonly bytes: ByteReader,
    private readonly layout: StateLayout,
    subclasses: SubclassSnapshots,
  ) {
    this.values = new ValueReader(bytes, subclasses);
  }

  value(snapshot: Snapshot | undefined): JavaValue | undefined {
    return snapshot && this.values.read(snapshot);
  }

  mapKey(): JavaValue | undefined {
    return this.value(this.layout.mapKey);
  }

  window(): Element["window"] {
    const { namespace } = this.layout.state;
    if (namespace === "other") throw new NotRead({ reason: "custom" });
    if (namespace === "time-window") return { start: this.bytes.int(8), end: this.bytes.int(8) };
    this.bytes.byte();
    return namespace && "global";
  }

  /** As `TimerSerializer`, which flips the sign so that times sort as bytes. */
  timer(): Element {
    const timestamp = BigInt.asIntN(64, this.bytes.int(8) ^ (1n << 63n));
    return { timestamp, key: this.value(this.layout.state.value), window: this.window() };
  }

  /** A map's value has a flag before it for null. */
  mapValue(place: Element): Element[] {
    return this.bytes.flag() ? [{ ...place, value: null }] : this.elements(place);
  }

  /** The job's values within Flink's envelopes, which may hold several or none. */
  elements(place: Element, envelopes = this.layout.envelopes): Element[] {
    const { bytes } = this;
    const [envelope, ...inner] = envelopes;
    if (!envelope) return [{ ...place, value: this.values.read(this.layout.state.value) }];
    switch (envelope) {
      case "Ttl":
        return this.elements({ ...place, ttlStamp: bytes.int(8) }, inner);
      case "List":
        return bytes.repeat(bytes.int32(), () => this.elements(place, inner)).flat();
      case "BufferEntry":
        bytes.flag(); // whether it has been joined
        return this.elements(place, inner);
      case "LockableType":
        bytes.int32(); // how many matches refer to it
        return this.elements(place, inner);
      case "StreamElement":
        return this.streamElement(place, inner);
      case "Union":
        return [{ ...place, value: this.taggedUnion() }];
    }
  }

  private streamElement(place: Element, inner: Envelope[]): Element[] {
    const { bytes } = this;
    const tag = bytes.byte();
    if (tag === RECORD_TAGS.withoutTimestamp) return this.elements(place, inner);
    if (tag === RECORD_TAGS.withTimestamp)
      return this.elements({ ...place, timestamp: bytes.int(8) }, inner);
    bytes.take(OTHER_ELEMENT_SIZES.get(tag) ?? -1);
    return [];
  }

  /** A pair, of which one side is set. */
  private taggedUnion(): JavaValue {
    const pair = this.layout.state.value;
    const side = partsOf(pair)[this.bytes.byte() - 1];
    expectThat(side !== undefined);
    const fields = new Map([[side.name, this.values.read(side.snapshot)]]);
    return { kind: "object", className: producedClass(pair), fields };
  }
}
