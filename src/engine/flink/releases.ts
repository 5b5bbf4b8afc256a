import { FLINK_RELEASES, type Backend, type FlinkRelease } from "../format/state-scenario";

/** What one release of Flink does, in all that differs between releases. */
export interface Release {
  name: FlinkRelease;
  /** Whether real savepoints were recorded on it, or it is known from Flink's docs and source. */
  evidence: "recorded" | "documented";
  /** A release cannot read a savepoint whose format is later than its own. */
  savepointFormat: number;
  /** The earliest release whose savepoints it reads. */
  readsFrom: FlinkRelease;
  pojosEvolve: boolean;
  /** A POJO's setter may return the object. */
  setterMayChain: boolean;
  /** `setActive` counts as the setter of `isActive`. */
  setterMayDropIs: boolean;
  typeInfoOnFields: boolean;
  recordsArePojos: boolean;
  /** `List`, `Set` and `Map` get serializers of their own, and not Kryo. */
  knowsCollections: boolean;
  kryo: 2 | 5;
  /** The backends on which TTL can be turned on or off for state that exists. */
  ttlSwitchesOn: Backend[];
}

const FIRST: Omit<Release, "name"> = {
  evidence: "documented",
  savepointFormat: 1,
  readsFrom: "1.7",
  pojosEvolve: false,
  setterMayChain: false,
  setterMayDropIs: false,
  typeInfoOnFields: false,
  recordsArePojos: false,
  knowsCollections: false,
  kryo: 2,
  ttlSwitchesOn: [],
};

/** What each release changes. One that is not listed behaves as the one before it. */
const CHANGES: { [Name in FlinkRelease]?: Partial<Release> } = {
  "1.8": { pojosEvolve: true },
  "1.11": { setterMayChain: true },
  "1.14": { typeInfoOnFields: true },
  "1.17": { evidence: "recorded", readsFrom: "1.8" },
  "1.18": { savepointFormat: 2 },
  "1.19": { recordsArePojos: true },
  "2.0": { savepointFormat: 3, setterMayDropIs: true, knowsCollections: true, kryo: 5 },
  "2.1": { savepointFormat: 4, ttlSwitchesOn: ["rocksdb"] },
  "2.2": { ttlSwitchesOn: ["rocksdb", "heap"] },
};

export function releaseNamed(name: FlinkRelease): Release {
  const release = { ...FIRST, name };
  for (const each of FLINK_RELEASES) {
    if (!isEarlier(name, each)) Object.assign(release, CHANGES[each]);
  }
  return release;
}

export function isEarlier(a: FlinkRelease, b: FlinkRelease): boolean {
  return FLINK_RELEASES.indexOf(a) < FLINK_RELEASES.indexOf(b);
}
