import type { AvroSchema } from "../../avro";
import type { Program } from "../../java/program";
import type { Release } from "../releases";

/** One side's classes and schemas, and the release of Flink that runs them. */
export interface UserCode {
  program: Program;
  /** The schema of each class that Avro generates, by the class's full name. */
  schemas: Map<string, AvroSchema>;
  release: Release;
  /** Whether flink-avro is on the class path, which changes what Kryo registers. */
  hasFlinkAvro: boolean;
  /** The libraries of its build, each as `group:artifact:version`. */
  libraries?: string[];
  /** The indexes of the files that lie outside what is asked about. No job starts in those. */
  contextFiles?: Set<number>;
  /** The classes are drafted from a savepoint's snapshots, and say nothing that those do not. */
  isDrafted?: boolean;
}
