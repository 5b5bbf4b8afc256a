import { refuse } from "../../format/diagnostic";
import { isAvroContainer } from "./magic";
import type { ContainerContent } from "./read";

export { isAvroContainer };

/**
 * The schema and the records of an `.avro` file. Throws an `InputError`. It loads avsc on demand,
 * so in a page only the worker may call it.
 */
export async function readContainer(bytes: Uint8Array): Promise<ContainerContent> {
  if (!isAvroContainer(bytes)) refuse(undefined, "container/not-a-container", {});
  const { readContent } = await import("./read");
  return readContent(bytes);
}
