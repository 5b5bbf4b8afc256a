const MB = 1024 * 1024;

/** Past one of these, input is refused with a message, before it can exhaust time or memory. */
export const LIMITS = {
  /** Characters of source on one side. */
  sourceSize: 20 * MB,
  /** Levels of nesting, in any syntax. */
  depth: 256,
  /** Fields on one side, once every use of a type is expanded. */
  fields: 50_000,
  /** Characters of sample records. */
  recordsSize: 50 * MB,
  /** Bytes of a link's payload, once unpacked. */
  linkSize: 16 * MB,
  /** Records that get a view and byte spans. The rest are still rewritten and reported. */
  viewedRecords: 200,
} as const;

export function megabytes(size: number): number {
  return size / MB;
}
