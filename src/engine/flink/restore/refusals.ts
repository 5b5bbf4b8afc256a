import { message, type Messages } from "../../format/message";
import { shortTypeText, simpleName } from "../../jvm/types";
import { finding } from "../../rules/finding";
import { livesOnHeap, switchesTtl } from "../source/declared-state";
import type { Comparison } from "../report/findings/comparison";
import { EXCEPTIONS, incompatibleSerializers, subclassMissing } from "./exceptions";
import { subclassSerializer } from "../source/extraction";
import { placeOf, type Inquiry } from "../inquiry";
import { isEarlier } from "../releases";
import { loadFailure } from "./load";
import type { Stop } from "./stop";

// What makes Flink refuse the state, whatever the values in it are.

/** Whether the restoring release can open the savepoint at all. */
export function releaseStop(inquiry: Inquiry): Stop | undefined {
  const [was, is] = [inquiry.before.release, inquiry.after.release];
  const params = { from: was.name, to: is.name };
  const isTooNew = was.savepointFormat > is.savepointFormat;
  if (!isTooNew && !isEarlier(was.name, is.readsFrom)) {
    const isUntriedDowngrade = isEarlier(is.name, was.name) && is.evidence === "documented";
    if (isUntriedDowngrade) inquiry.add(finding("release/downgrade", { path: "" }, params));
    return undefined;
  }
  const format = was.kryo === 2 ? EXCEPTIONS.snapshotFormat : EXCEPTIONS.savepointFormat;
  const exception = isTooNew && is.evidence === "recorded" ? format : undefined;
  inquiry.add(
    finding("release/savepoint-unreadable", { path: "" }, { ...params, isTooNew }, { exception }),
  );
  return {
    step: "load",
    detail: message("step/format-unreadable", { release: is.name }),
    exception,
  };
}

/** `remembered` are the subclasses whose serializers are in the savepoint too. */
export function loadStop(remembered: string[], inquiry: Inquiry): Stop | undefined {
  const { before, after, change } = inquiry;
  const stopAt = (name: string, exception: string, path: string): Stop => ({
    step: "load",
    detail: message("step/load-fails", { name }),
    exception,
    path,
  });
  const failure = loadFailure(change.old.root, before, after);
  if (failure) {
    const name = [simpleName(failure.className), ...failure.constants.slice(0, 1)].join(".");
    return stopAt(name, failure.exception, failure.path);
  }
  const lost = remembered.find((name) =>
    loadFailure({ name, path: "", serializer: subclassSerializer(name, before) }, before, after),
  );
  if (lost === undefined) return undefined;
  return stopAt(
    simpleName(lost),
    subclassMissing(before.program.find(lost)?.binaryName ?? lost),
    "",
  );
}

/** With flink-avro in the job, Kryo's snapshot holds a serializer that Kryo 5 cannot load. */
export function avroKryoStop(inquiry: Inquiry): Stop | undefined {
  if (inquiry.before.schemas.size + inquiry.after.schemas.size === 0) return undefined;
  const exception = EXCEPTIONS.avroRegistrationMissing;
  inquiry.add(finding("kryo/avro-registration", { path: "" }, {}, { exception }));
  return {
    step: "load",
    detail: message("step/load-fails", { name: "GenericData$Array" }),
    exception,
  };
}

/** Flink's check, and then what the role and the backend make of its answer. */
export function checkStop(comparison: Comparison, inquiry: Inquiry): Stop | undefined {
  const { change } = inquiry;
  const { root } = change.new;
  const place = placeOf(change.old.root, root);
  const type = shortTypeText(root.serializer.type);
  const stop = (reason: Messages["step/compare-fails"]["reason"], exception: string): Stop => ({
    step: "compare",
    detail: message("step/compare-fails", { reason }),
    exception,
  });
  const refusal = incompatibleSerializers(change);
  const ttlException = noteTtl(inquiry, refusal);

  if (root.serializer.kind === "underivable") {
    const { reason, exception, range } = root.serializer;
    const params = { type, reason, release: inquiry.after.release.name };
    inquiry.add(
      finding("type/underivable", { ...place, new: range ?? place.new }, params, { exception }),
    );
    return { step: "compare", detail: message("step/no-new-serializer", {}), exception };
  }
  const { compatibility } = comparison;
  if (compatibility === "incompatible") return stop("serializers", comparison.exception ?? refusal);
  if (change.role === "key" && compatibility === "migrated") {
    inquiry.add(finding("key/changed", place, { type }, { exception: refusal }));
    return stop("key", refusal);
  }
  if (ttlException) return stop("ttl", ttlException);

  const mapMigrates = compatibility === "migrated" || switchesTtl(change) || change.valueMigrates;
  if (
    change.role === "map-key" &&
    !livesOnHeap(change) &&
    mapMigrates &&
    compatibility !== "as-is"
  ) {
    inquiry.add(finding("key/map-key-changed", place, { type }, { exception: EXCEPTIONS.mapKey }));
    return stop("map-key", EXCEPTIONS.mapKey);
  }
  return undefined;
}

/** Returns the exception if the release cannot switch TTL here. */
function noteTtl(inquiry: Inquiry, refusal: string): string | undefined {
  const { change, after } = inquiry;
  if (!switchesTtl(change)) return undefined;
  const { ttlSwitchesOn, name: release } = after.release;
  const isOn = change.new.ttl;
  if (ttlSwitchesOn.includes(change.backend)) {
    inquiry.add(finding("ttl/switched", { path: "" }, { isOn }));
    return undefined;
  }
  const onValue =
    change.role === "key" ? incompatibleSerializers({ ...change, role: "value" }) : refusal;
  const exception = ttlSwitchesOn.length > 0 ? EXCEPTIONS.heapTtl : onValue;
  inquiry.add(finding("ttl/cannot-switch", { path: "" }, { isOn, release }, { exception }));
  return exception;
}
