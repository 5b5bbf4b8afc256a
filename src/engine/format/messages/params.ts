/** What a sentence is filled in with: names, numbers and lists of names, never other sentences. */
export type Params = Record<string, string | number | boolean | string[] | undefined>;

export type NoParams = Record<string, never>;
