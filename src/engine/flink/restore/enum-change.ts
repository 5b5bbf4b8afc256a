import { memoizedPair } from "../../avro/memo";

/** How two lists of an enum's constants differ. */
export interface EnumChange {
  isSame: boolean;
  added: string[];
  removed: string[];
  /** The old order, with the new constants after it. */
  appended: string[];
}

/** Many fields can have one enum, and they share its lists. */
export const enumChange = memoizedPair((before: string[], after: string[]): EnumChange => {
  const [was, is] = [new Set(before), new Set(after)];
  const added = after.filter((name) => !was.has(name));
  return {
    isSame: before.join() === after.join(),
    added,
    removed: before.filter((name) => !is.has(name)),
    appended: [...before, ...added],
  };
});
