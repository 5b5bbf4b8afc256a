import type { Cause } from "./action";

/** Flink throws as it reads or writes one value. The message is its exception. */
export class Failure extends Error {
  constructor(
    readonly step: "read" | "write",
    readonly path: string,
    exception: string,
    /** The error in the tree that foretold it. Without one, only this value shows the problem. */
    public override cause?: Cause,
  ) {
    super(exception);
  }
}
