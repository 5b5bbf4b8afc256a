import type { AvroSchema } from "../../avro";
import type { Program } from "../../java/program";
import type { Release } from "../releases";

/** One side's classes and schemas, and the release of Flink that runs them. */
export interface Code {
  program: Program;
  /** The schema of each class that Avro generates, by the class's full name. */
  schemas: Map<string, AvroSchema>;
  release: Release;
}
