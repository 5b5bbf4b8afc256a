import type { Snapshot } from "../savepoint/snapshot";

/** What only the old classes can tell about a change. Without them, it is never "same". */
export type Change = "changed" | "same" | "cannot-tell";

/** What the hazards mean for single values. The restore itself never sees the old classes. */
export interface Doubts {
  /** Whether this serializer may read something else than it wrote, whatever the value. */
  about(saved: Snapshot): boolean;
  /** Whether Kryo reads an object of exactly this class as it did. */
  kryoLayout(className: string): Change;
  /** Whether the constructor and the serializer that Kryo uses for the class are as they were. */
  kryoCode(className: string): Change;
  /** The name under which the bytes have the class. */
  binaryName(className: string): string;
}
