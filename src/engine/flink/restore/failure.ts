/** Flink throws as it reads or writes one value. The message is its exception. */
export class Failure extends Error {
  constructor(
    readonly step: "read" | "write",
    readonly path: string,
    exception: string,
  ) {
    super(exception);
  }
}
