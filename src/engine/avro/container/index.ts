import { refuse } from "../../core/diagnostic";
import type { ContainerContent } from "./read";

const MAGIC = [0x4f, 0x62, 0x6a, 0x01];

export function isAvroContainer(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, index) => bytes[index] === byte);
}

/**
 * The schema and the records of an `.avro` file. Throws an `InputError`. It loads avsc on demand,
 * so in a page only the worker may call it.
 */
export async function readContainer(bytes: Uint8Array): Promise<ContainerContent> {
  if (!isAvroContainer(bytes)) refuse(undefined, "container/not-a-container", {});
  const { readAfterMagic } = await import("./read");
  return readAfterMagic(bytes.subarray(MAGIC.length));
}
