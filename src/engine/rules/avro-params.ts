/** In a registry, the numbers of the two versions, counted from 1. In state, neither is set. */
export type Versions = { reader?: number; writer?: number };

/** The parameters that every Avro finding has. */
export type AvroPlace = Versions & {
  path: string;
  /** Other paths that reach the same declaration. */
  alsoAt: string[];
};
