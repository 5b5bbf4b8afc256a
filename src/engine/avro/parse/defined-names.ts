import { InputError } from "../../format/diagnostic";
import type { Source } from "../../format/source";
import { readDocument } from "./document";
import { declareTypes } from "./named-types";

/** The full names of the types that one file defines. Undefined if it cannot be read that far. */
export function definedNames(source: Source): string[] | undefined {
  try {
    const { types, main } = readDocument(source);
    const definitions = declareTypes(main ? [...types, main] : types, []);
    return [...definitions.values()].map(({ fullName }) => fullName);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
