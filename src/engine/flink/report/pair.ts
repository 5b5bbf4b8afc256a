import type { Place } from "../../format/finding";
import { boxedName, typeText } from "../../jvm/types";
import { preorder } from "../../util/preorder";
import { guessRenames, type Unmatched } from "../../util/renames";
import type { Action } from "../restore/action";
import { slotsIn, type Slot } from "../source/serializer";

/** A node of the tree of actions, with its place in the source on each side. */
export interface Pair<Kind extends Action = Action> {
  action: Kind;
  before: Slot;
  after?: Slot;
  /** In the order in which the old class declares them. */
  parts: Pair[];
  /** The fields that only the new POJO has, those that look like renamed ones included. */
  added: Slot[];
  /** For a removed field: the new one that looks like it. Flink carries nothing over to it. */
  successor?: Slot;
}

export function pairUp(action: Action, before: Slot, after: Slot | undefined): Pair {
  const actions = new Map(action.parts.map((part) => [part.name, part]));
  const newSlots = after && action.match === "alike" ? slotsIn(after) : [];
  const byName = new Map(newSlots.map((slot) => [slot.name, slot]));
  const parts = slotsIn(before).flatMap((slot) => {
    const part = actions.get(slot.name);
    return part ? pairUp(part, slot, part.declared && byName.get(slot.name)) : [];
  });

  const addedNames = new Set(action.kind === "pojo" ? action.added : []);
  const added = newSlots.filter(({ name }) => addedNames.has(name));
  if (added.length > 0) guessSuccessors(parts, added, newSlots);
  return { action, before, after, parts, added };
}

/** A field of the same name has moved to another class. One of another name may be a rename. */
function guessSuccessors(parts: Pair[], added: Slot[], newSlots: Slot[]): void {
  const unclaimed = new Map(added.map((slot) => [slot.name, slot]));
  const removed: (Unmatched & { pair: Pair })[] = [];
  for (const [position, pair] of parts.entries()) {
    if (pair.action.match !== "none") continue;
    pair.successor = unclaimed.get(pair.before.name);
    if (!unclaimed.delete(pair.before.name))
      removed.push({ ...unmatched(pair.before, position), pair });
  }
  const candidates = newSlots.flatMap((slot, position) =>
    unclaimed.has(slot.name) ? { ...unmatched(slot, position), slot } : [],
  );
  for (const [{ pair }, { slot }] of guessRenames(removed, candidates)) pair.successor = slot;
}

function unmatched({ name, serializer: { type } }: Slot, position: number): Unmatched {
  return { name, position, type: type.kind === "primitive" ? boxedName(type) : typeText(type) };
}

/** The new fields that take the place of no old one. */
export function newFields({ parts, added }: Pair): Slot[] {
  const successors = new Set(parts.map(({ successor }) => successor));
  return added.filter((slot) => !successors.has(slot));
}

/** The pair and all pairs inside it, parents first. */
export function allPairs(root: Pair): Pair[] {
  return preorder(root, ({ parts }) => parts);
}

export function placeOf({ before, after }: { before?: Slot; after?: Slot }): Place {
  return { path: (after ?? before)?.path ?? "", old: before?.range, new: after?.range };
}
