/** How two lists of an enum's constants differ. */
export interface EnumChange {
  isSame: boolean;
  added: string[];
  removed: string[];
  /** The old order, with the new constants after it. */
  appended: string[];
}

/** Many fields can have one enum, and they share its lists. */
const CHANGES = new WeakMap<string[], WeakMap<string[], EnumChange>>();

export function enumChange(before: string[], after: string[]): EnumChange {
  const known = CHANGES.get(before) ?? new WeakMap<string[], EnumChange>();
  const change = known.get(after) ?? difference(before, after);
  CHANGES.set(before, known.set(after, change));
  return change;
}

function difference(before: string[], after: string[]): EnumChange {
  const [was, is] = [new Set(before), new Set(after)];
  const added = after.filter((name) => !was.has(name));
  return {
    isSame: before.join() === after.join(),
    added,
    removed: before.filter((name) => !is.has(name)),
    appended: [...before, ...added],
  };
}
