import type { roleRules } from "../../engine/rules/role-rules";
import type { RuleTexts } from "../dictionary";
import { REWRITE } from "./pojo-rules";
import { code } from "./words";

const NO_KEY = {
  array: "an array cannot be a key",
  enum: "an enum cannot be a key",
  pojo: "a POJO key must override `hashCode()`",
};

const UNSTABLE = {
  enum: ["an enum's", "Hash the constant's `name()` instead."],
  array: ["an array's", "Hash it with `Arrays.hashCode`."],
  identity: ["`Object`'s own", "Override `hashCode()` in that class."],
} as const;

export const roleRuleTexts: RuleTexts<typeof roleRules> = {
  "key/changed": {
    title: "A key cannot be migrated",
    reason:
      "Flink never migrates a key. Two keys could become one, and RocksDB finds a key by its exact bytes.",
    message: ({ type }) =>
      `As a value ${code(type)} would migrate, but Flink refuses it as a key: two keys could become one, and RocksDB finds a key by its exact bytes.`,
    advice: () => `Keep the key as it is and put new data in the value, or ${REWRITE}.`,
  },
  "key/unsupported-type": {
    title: "Not usable as a key",
    reason:
      "A key's hash must be the same in every JVM. So `keyBy` refuses arrays, enums, and POJOs that do not override `hashCode()`.",
    message: ({ type, cause }) =>
      `\`keyBy\` rejects ${code(type)} before the job starts: ${NO_KEY[cause]}.`,
    advice: ({ cause }) =>
      cause === "pojo" ? "Override `hashCode()` and `equals`." : "Key by a string made from it.",
  },
  "key/hash-changed": {
    title: "The key's hashCode() changed",
    reason:
      "A key's hash picks the key group that holds its state. Flink does not notice a new `hashCode()`, and may then look in the wrong group.",
    message: ({ type }) =>
      `The hash of a ${code(type)} picks its key group. Flink does not check it, so the job may look for a key's state in the wrong group and find none.`,
    advice: () => "Keep `hashCode()` returning what it did for every stored key.",
  },
  "key/hash-unstable": {
    title: "The key's hashCode() differs between JVMs",
    reason:
      "The hash of an enum, an array or a plain `Object` differs between JVMs. A key that is built on one can miss its state after any restart.",
    message: ({ type, path, cause }) =>
      `The hash of ${code(type)} rests on ${UNSTABLE[cause][0]}${path === "" ? "" : `, at ${code(path)}`}, which changes from one JVM to the next. After any restart, keys can miss their state.`,
    advice: ({ cause }) =>
      `${UNSTABLE[cause][1]} State that is already stored then has to be rewritten.`,
  },
  "key/map-key-changed": {
    title: "RocksDB cannot migrate a map's keys",
    reason:
      "In RocksDB, the key of a `MapState` entry is part of the database's own key. Only the values can be migrated.",
    message: ({ type }) =>
      `The map needs migration, and its key ${code(type)} is not exactly as it was. RocksDB migrates only values, so it refuses the state.`,
    advice: () => `Keep the key as it is, or ${REWRITE}.`,
  },
  "release/map-cannot-migrate": {
    title: "RocksDB cannot migrate a map yet",
    reason:
      "Before Flink 1.9, RocksDB migrates value and list state, but not the values of a `MapState`.",
    message: ({ release }) =>
      `The map's values need migration, which RocksDB on Flink ${release} refuses.`,
    advice: () => "Upgrade Flink first, and change the type afterwards.",
  },
  "key/map-keys-merge": {
    title: "Map keys can merge",
    reason:
      "The heap migrates the keys of a `MapState`. Keys that differed only in a dropped field become one, and entries are lost.",
    message: () =>
      "The heap migrates a map's keys. Two that differed only in a dropped field become one, and one of their entries is lost.",
    advice: () => "Keep every field that tells two keys apart.",
  },

  "ttl/switched": {
    title: "TTL switched",
    reason:
      "TTL adds a timestamp to every value. Recent releases add or drop it by migrating the state.",
    message: ({ isOn }) =>
      `TTL is turned ${isOn ? "on" : "off"}. Flink migrates the state to ${isOn ? "give each value a" : "drop each value's"} timestamp.`,
  },
  "ttl/cannot-switch": {
    title: "TTL cannot be switched",
    reason:
      "TTL adds a timestamp to every value. Flink can migrate that only from 2.2, or from 2.1 on RocksDB.",
    message: ({ isOn, release }) =>
      `TTL is turned ${isOn ? "on" : "off"}, which changes the bytes of every value. On this backend Flink ${release} cannot migrate that.`,
    advice: () => "Use a new state under another name, or Flink 2.2 or later (2.1 on RocksDB).",
  },
};
