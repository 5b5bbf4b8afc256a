import type { Finding } from "../../../format/finding";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { Start } from "../../../rules/pojo-rules";
import type { PojoAction } from "../../restore/action";
import type { Slot } from "../../source/serializer";
import { sampleOf } from "../../source/values/sample";
import { quote, viewOf } from "../../source/values/view";
import type { Comparison } from "../comparison";
import { placeOf, type Pair } from "../pair";

// The fields that a POJO has on one side only. To Flink a rename is one of each.

export function addedFinding(after: Slot, pojo: PojoAction, comparison: Comparison): Finding {
  const params = { path: after.path, ...startOf(after, pojo, comparison) };
  return finding("pojo/field-added", placeOf({ after }), params);
}

export function removedFinding(field: Pair, pojo: PojoAction, comparison: Comparison): Finding {
  const { before, successor: after } = field;
  const place = placeOf({ before, after });
  if (!after) return finding("pojo/field-removed", place, { path: before.path });

  const start = startOf(after, pojo, comparison);
  if (before.name === after.name) {
    const [from = "", to = ""] = [before, after].map(({ field }) =>
      simpleName(field?.owner.name ?? ""),
    );
    return finding("pojo/field-moved", place, { path: after.path, from, to, ...start });
  }
  const { type } = before.serializer;
  const sample = sampleOf(type, before.name, 0, comparison.before);
  const lost = quote(viewOf(sample, type, before.path, comparison.before.program));
  const params = { from: before.path, to: after.path, lost, ...start };
  return finding("pojo/field-renamed", place, params);
}

/** What a new field holds in a restored object. */
function startOf(field: Slot, { plan }: PojoAction, { after }: Comparison): Start {
  const value = plan?.fresh.get(field.name) ?? null;
  const view = viewOf(value, field.serializer.type, field.path, after.program);
  return { value: quote(view), isComputed: view.kind === "computed" };
}
