import { InputError } from "../../format/diagnostic";
import type { Source } from "../../format/source";
import { unlessThrown } from "../../util/attempt";
import { readDocument } from "./document";
import { declareTypes } from "./named-types";

/** The full names of the types that one file defines. Undefined if it cannot be read that far. */
export function definedNames(source: Source): string[] | undefined {
  return unlessThrown(InputError, () => {
    const { types, main } = readDocument(source);
    const definitions = declareTypes(main ? [...types, main] : types, []);
    return [...definitions.values()].map(({ fullName }) => fullName);
  });
}
