import { simpleName } from "../../jvm/types";
import { isEarlier } from "../releases";
import { binaryNameOf, partPath, producedClass, snapshotsWithin } from "../savepoint/snapshot";
import { causeAt } from "./action";
import type { Compatibility } from "./compatibility";
import { EXCEPTIONS, incompatibleSerializers, subclassMissing, unsupportedKey } from "./exceptions";
import { loadFailure } from "./load";
import { livesOnHeap, switchesTtl, type Setting } from "../savepoint/setting";
import type { Refusal } from "./stop";
import type { RestoreTree } from "./tree";

/**
 * All that makes Flink refuse the state, in the order in which it would meet them. `remembered`
 * are the subclasses whose serializers are in the savepoint too.
 */
export function refusalsOf(
  tree: RestoreTree,
  compatibility: Compatibility,
  remembered: string[],
): Refusal[] {
  const { setting } = tree;
  return [
    keyTypeRefusal(tree),
    formatRefusal(setting),
    classRefusal(tree) ?? subclassRefusal(tree, remembered),
    avroRegistrationRefusal(tree, remembered),
    checkRefusal(tree, compatibility),
    ttlRefusal(setting) ?? mapRefusal(setting, compatibility),
  ].filter((refusal) => refusal !== undefined);
}

/** As `KeyedStream.validateKeyType`, which looks inside tuples, but not inside POJOs. */
function keyTypeRefusal({ setting, classes }: RestoreTree): Refusal | undefined {
  if (setting.role !== "key") return undefined;
  const pending = [{ path: "", snapshot: setting.new.snapshot }];
  for (const { path, snapshot } of pending) {
    const { kind } = snapshot;
    for (const field of kind === "tuple" ? snapshot.fields : []) {
      pending.push({ path: partPath(path, field.name), snapshot: field.snapshot });
    }
    const isUnhashed =
      kind === "pojo" &&
      !snapshot.isPartial &&
      !classes.load(snapshot.className)?.overridesHashCode;
    if (kind !== "array" && kind !== "enum" && !isUnhashed) continue;
    const exception = unsupportedKey(simpleName(snapshot.className));
    return { step: "load", reason: "key-type", path, keyKind: snapshot.kind, exception };
  }
  return undefined;
}

/** Whether the restoring release can open the savepoint at all. */
function formatRefusal(setting: Setting): Refusal | undefined {
  const [was, is] = [setting.old.release, setting.new.release];
  const isTooNew = was.savepointFormat > is.savepointFormat;
  if (!isTooNew && !isEarlier(was.name, is.readsFrom)) return undefined;
  const failsAtMetadata = was.metadataVersion > is.metadataVersion;
  const thrown = failsAtMetadata ? EXCEPTIONS.savepointFormat : EXCEPTIONS.snapshotFormat;
  const exception = isTooNew && is.evidence === "recorded" ? thrown : undefined;
  return { step: "load", reason: "format", isTooNew, exception };
}

function classRefusal({ root }: RestoreTree): Refusal | undefined {
  const failure = loadFailure(root);
  if (!failure) return undefined;
  const { className, constants, exception, action } = failure;
  const name = [simpleName(className), ...constants.slice(0, 1)].join(".");
  return { step: "load", reason: "class", name, exception, cause: causeAt(action) };
}

function subclassRefusal(tree: RestoreTree, remembered: string[]): Refusal | undefined {
  for (const cause of remembered) {
    const action = tree.subclass(cause, "");
    if (!action || !loadFailure(action)) continue;
    const { saved } = action;
    const exception = subclassMissing(
      "binaryName" in saved ? binaryNameOf(saved) : producedClass(saved),
    );
    return { step: "load", reason: "class", name: simpleName(cause), exception, cause };
  }
  return undefined;
}

/** With flink-avro in the job, Kryo's snapshot holds a serializer that Kryo 5 cannot load. */
function avroRegistrationRefusal(tree: RestoreTree, remembered: string[]): Refusal | undefined {
  const { old: saved, new: declared } = tree.setting;
  if (!saved.hasFlinkAvro || saved.release.kryo >= declared.release.kryo) return undefined;
  const snapshots = [
    saved.snapshot,
    ...remembered.flatMap((name) => tree.savedSubclass(name) ?? []),
  ];
  if (!snapshots.flatMap(snapshotsWithin).some(({ kind }) => kind === "kryo")) return undefined;
  const exception = EXCEPTIONS.avroRegistrationMissing;
  return { step: "load", reason: "avro-registration", name: "GenericData$Array", exception };
}

/** What the backend makes of the check's answer. It never migrates a key. */
function checkRefusal(tree: RestoreTree, compatibility: Compatibility): Refusal | undefined {
  const { setting, root } = tree;
  const step = "compare";
  const { underivable } = setting.new;
  if (underivable !== undefined) return { step, reason: "underivable", exception: underivable };
  const exception = root.checkException ?? incompatibleSerializers(setting);
  if (compatibility === "incompatible") return { step, reason: "serializers", exception };
  if (setting.role === "key" && compatibility === "migrated")
    return { step, reason: "key", exception };
  return undefined;
}

function ttlRefusal(setting: Setting): Refusal | undefined {
  const { ttlSwitchesOn } = setting.new.release;
  if (!switchesTtl(setting) || ttlSwitchesOn.includes(setting.backend)) return undefined;
  // The timestamp is part of the value, so it is the value's serializer that is refused.
  const onValue = incompatibleSerializers(
    setting.role === "key" ? { ...setting, role: "value" } : setting,
  );
  const exception = ttlSwitchesOn.length > 0 ? EXCEPTIONS.heapTtl : onValue;
  return { step: "compare", reason: "ttl", exception };
}

/** As `RocksDBKeyedStateBackend.migrateStateValues`, which migrates a map only if its key is as is, and before 1.9 none. */
function mapRefusal(setting: Setting, compatibility: Compatibility): Refusal | undefined {
  if (livesOnHeap(setting)) return undefined;
  const valuesMigrate = setting.role === "map-value" && compatibility === "migrated";
  if (valuesMigrate && !setting.new.release.mapsMigrate) {
    return { step: "compare", reason: "map-value", exception: EXCEPTIONS.mapValue };
  }
  if (setting.role !== "map-key") return undefined;
  const mapMigrates = compatibility === "migrated" || switchesTtl(setting) || setting.valueMigrates;
  if (!mapMigrates || compatibility === "as-is" || compatibility === "incompatible")
    return undefined;
  return { step: "compare", reason: "map-key", exception: EXCEPTIONS.mapKey };
}
