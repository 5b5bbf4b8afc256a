import { FLINK_RELEASES } from "../format/choices";
import type { Backend, FlinkRelease } from "../format/state-scenario";

/** What one release of Flink does, in all that differs between releases. */
export interface Release {
  name: FlinkRelease;
  /** Whether real savepoints were recorded on it, or it is known from Flink's docs and source. */
  evidence: "recorded" | "documented";
  /** The version that stands for it: in recordings, and in the POMs of a generated job. */
  patch: number;
  /** The version of a savepoint's `_metadata` file. */
  metadataVersion: number;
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
  /** RocksDB migrates the values of a `MapState`. */
  mapsMigrate: boolean;
  /** `fromElements` makes a `Source` with readers, and no longer a `SourceFunction`. */
  elementsHaveReaders: boolean;
  /** An operator that `transform` adds is chained to its input unless it says otherwise. */
  chainsCustomOperators: boolean;
  /** The backends on which TTL can be turned on or off for state that exists. */
  ttlSwitchesOn: Backend[];

  // What a generated job must do differently.
  /** The State Processor API has all that the job uses. */
  runsMigrationJob: boolean;
  javaVersion: 11 | 17;
  /** `open` takes an `OpenContext`, and no longer a `Configuration`. */
  opensWithContext: boolean;
  /** `StateTtlConfig` takes a `Duration`, and not only Flink's own `Time`. */
  ttlTakesDuration: boolean;
  rocksDbPackage: string;
}

const FIRST: Omit<Release, "name"> = {
  evidence: "documented",
  patch: 0,
  metadataVersion: 2,
  savepointFormat: 1,
  readsFrom: "1.7",
  pojosEvolve: false,
  setterMayChain: false,
  setterMayDropIs: false,
  typeInfoOnFields: false,
  recordsArePojos: false,
  knowsCollections: false,
  kryo: 2,
  mapsMigrate: false,
  elementsHaveReaders: false,
  chainsCustomOperators: false,
  ttlSwitchesOn: [],
  runsMigrationJob: false,
  javaVersion: 11,
  opensWithContext: false,
  ttlTakesDuration: false,
  rocksDbPackage: "org.apache.flink.contrib.streaming.state",
};

/** What each release changes. One that is not listed behaves as the one before it. */
const CHANGES: { [Name in FlinkRelease]?: Partial<Release> } = {
  "1.8": { pojosEvolve: true },
  "1.9": { mapsMigrate: true },
  "1.11": { metadataVersion: 3, setterMayChain: true },
  "1.14": { typeInfoOnFields: true },
  "1.15": { metadataVersion: 4 },
  "1.17": { patch: 2, evidence: "recorded", readsFrom: "1.8", runsMigrationJob: true },
  "1.18": { patch: 1, savepointFormat: 2 },
  "1.19": { patch: 3, recordsArePojos: true, elementsHaveReaders: true, ttlTakesDuration: true },
  "1.20": { patch: 1 },
  "2.0": {
    patch: 0,
    metadataVersion: 5,
    savepointFormat: 3,
    setterMayDropIs: true,
    knowsCollections: true,
    kryo: 5,
    chainsCustomOperators: true,
    javaVersion: 17,
    opensWithContext: true,
    rocksDbPackage: "org.apache.flink.state.rocksdb",
  },
  "2.1": { metadataVersion: 6, savepointFormat: 4, ttlSwitchesOn: ["rocksdb"] },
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

/** The release itself, or else the first later one on which a generated job runs. */
export function releaseForJob(name: FlinkRelease): Release {
  const later = FLINK_RELEASES.filter((each) => !isEarlier(each, name)).map(releaseNamed);
  return later.find(({ runsMigrationJob }) => runsMigrationJob) ?? releaseNamed(name);
}
