import type { Finding } from "../../../format/finding";
import { shortTypeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { enumChange } from "../../restore/enum-change";
import { placeOf, type Pair } from "../pair";
import { avroFindings } from "./avro";
import type { Context } from "./context";
import { mismatchFinding } from "./mismatch";
import { pojoFindings } from "./pojo";
import { loadFindings, unreadFindings } from "./unread";

/** What the tree of actions says at a pair that has both sides, and at all inside it. */
export function typeFindings(pair: Pair, context: Context): Finding[] {
  const { action, before, after } = pair;
  if (!after || !action.declared) return [];
  if (action.match === "mismatch") {
    const found = mismatchFinding(
      before,
      after,
      [action.saved, action.declared],
      context.comparison,
    );
    return [{ ...found, ...context.thrownBy(action) }];
  }
  // A custom serializer is handed the old one, which has to load and read as a removed field's does.
  if (action.match === "opaque")
    return action.declared.kind === "custom"
      ? unreadFindings(pair, context)
      : loadFindings(pair, context);

  const inside = (part: Pair): Finding[] => typeFindings(part, context);
  if (action.kind === "avro") return avroFindings({ ...pair, action }, context);
  if (action.kind === "pojo") return [...pojoFindings({ ...pair, action }, context, inside)];
  if (action.loadProblem) return loadFindings(pair, context);
  return [...enumFindings(pair), ...pair.parts.flatMap(inside)];
}

function enumFindings(pair: Pair): Finding[] {
  const { saved, declared } = pair.action;
  if (saved.kind !== "enum" || declared?.kind !== "enum" || !pair.after) return [];
  const { isSame, added } = enumChange(saved.constants, declared.constants);
  const type = shortTypeText(pair.after.serializer.type);
  return isSame ? [] : [finding("enum/constants-changed", placeOf(pair), { type, added })];
}
