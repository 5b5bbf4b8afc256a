import * as v from "valibot";

/** What a scenario of any kind may say to its reader. None of it plays a part in the answer. */
export const teachingKeys = {
  /** Plain text, like `note`. */
  title: v.optional(v.string()),
  note: v.optional(v.string()),
  /** Whether the page hides the result until the reader has predicted it. */
  predict: v.optional(v.boolean()),
  /** The id of the lesson that this is an attempt at. */
  lesson: v.optional(v.string()),
};
