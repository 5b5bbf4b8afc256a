import { groupBy } from "./group-by";

/** Something of the old side, of the new, or both. */
export type Paired<Item> = { before: Item; after?: Item } | { before?: undefined; after: Item };

/** What two items must share to be paired. One that gives nothing takes no part. */
export type Trait<Item> = (item: Item, side: "old" | "new") => string | number | undefined;

/**
 * Each old item with its successor, if it has one, and then the items that are new. The traits are
 * tried one after another, so the surest comes first. Equals are paired in their order.
 */
export function pairOff<Item>(olds: Item[], news: Item[], traits: Trait<Item>[]): Paired<Item>[] {
  const successors = new Map<Item, Item>();
  const unclaimed = new Set(news);
  for (const trait of traits) {
    const candidates = groupBy([...unclaimed], (item) => trait(item, "new"));
    candidates.delete(undefined);
    for (const before of olds.filter((item) => !successors.has(item))) {
      const after = candidates.get(trait(before, "old"))?.shift();
      if (after === undefined) continue;
      successors.set(before, after);
      unclaimed.delete(after);
    }
  }
  return [
    ...olds.map((before) => ({ before, after: successors.get(before) })),
    ...[...unclaimed].map((after) => ({ after })),
  ];
}
