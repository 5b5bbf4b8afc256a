import { reference, type ReferenceWords } from "../../i18n/en/reference";

/** Apart from the page's words, so that they load with the reference. */
export function useReferenceWords(): ReferenceWords {
  return reference;
}
