/** Of the items that are the same as JSON, or by `keyOf`, the last stays, in the place of the first. */
export function distinct<Item>(
  items: Item[],
  keyOf: (item: Item) => unknown = (item) => JSON.stringify(item),
): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
