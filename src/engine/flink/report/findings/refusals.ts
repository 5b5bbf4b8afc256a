import type { Finding } from "../../../format/finding";
import { shortTypeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { isEarlier } from "../../releases";
import type { Restore } from "../../restore/restore";
import type { Refusal } from "../../restore/stop";
import { switchesTtl } from "../../savepoint/setting";
import type { StateChange } from "../../source/declared-state";
import { allSlots } from "../../source/serializer";
import type { Comparison } from "../comparison";
import { placeOf } from "../pair";

const WHOLE = { path: "" };

/** What follows from the role, the backend, TTL and the releases, and not from any one field. */
export function refusalFindings({ change }: Comparison, { refusals }: Restore): Finding[] {
  const [was, is] = [change.old.release, change.new.release];
  const reasons = new Set(refusals.map(({ reason }) => reason));
  const findings = refusals.flatMap((refusal) => findingFor(refusal, change) ?? []);
  if (isEarlier(is.name, was.name) && is.evidence === "documented" && !reasons.has("format")) {
    findings.push(finding("release/downgrade", WHOLE, { from: was.name, to: is.name }));
  }
  if (switchesTtl(change) && !reasons.has("ttl"))
    findings.push(finding("ttl/switched", WHOLE, { isOn: change.new.ttl }));
  return findings;
}

function findingFor(refusal: Refusal, change: StateChange): Finding | undefined {
  const [before, after] = [change.old.root, change.new.root];
  const release = change.new.release.name;
  const place = placeOf({ before, after });
  const type = shortTypeText(after.serializer.type);
  const thrown = { exception: refusal.exception };
  switch (refusal.reason) {
    case "key-type": {
      const part = allSlots(after).find(({ path }) => path === refusal.path) ?? after;
      const params = { type: shortTypeText(part.serializer.type), cause: refusal.keyKind };
      return finding("key/unsupported-type", placeOf({ before, after: part }), params, thrown);
    }
    case "format": {
      const params = { from: change.old.release.name, to: release, isTooNew: refusal.isTooNew };
      return finding("release/savepoint-unreadable", WHOLE, params, thrown);
    }
    case "avro-registration":
      return finding("kryo/avro-registration", WHOLE, {}, thrown);
    case "underivable": {
      if (after.serializer.kind !== "underivable") return undefined;
      const { reason, range = place.new } = after.serializer;
      const params = { type, reason, release };
      return finding("type/underivable", { ...place, new: range }, params, thrown);
    }
    case "key":
      return finding("key/changed", place, { type }, thrown);
    case "ttl":
      return finding("ttl/cannot-switch", WHOLE, { isOn: change.new.ttl, release }, thrown);
    case "map-key":
      return finding("key/map-key-changed", place, { type }, thrown);
    case "map-value":
      return finding("release/map-cannot-migrate", place, { release }, thrown);
    // These have a cause in the tree, and are told there.
    case "class":
    case "serializers":
      return undefined;
  }
}
