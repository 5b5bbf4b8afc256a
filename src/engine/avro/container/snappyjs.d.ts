declare module "snappyjs" {
  export function compress(bytes: Uint8Array): Uint8Array;
  /** Throws if the result would be longer than `maxLength`. */
  export function uncompress(compressed: Uint8Array, maxLength: number): Uint8Array;
}
