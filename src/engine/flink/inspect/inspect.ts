import { refuse } from "../../format/diagnostic";
import type { Inspection } from "../../format/inspection";
import type { Scenario } from "../../format/scenario";
import type { JavaWasm } from "../../java/wasm";
import { releaseNamed } from "../releases";
import { savepointFrom } from "../savepoint/structure-schema";
import { inspectSavepoint } from "./of-savepoint";

/** Throws an `InputError`. */
export async function inspect(
  scenario: Scenario,
  _loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Inspection> {
  if (scenario.kind !== "state" || !scenario.old.savepoint)
    refuse(undefined, "savepoint/no-metadata", {});
  return inspectSavepoint(savepointFrom(scenario.old.savepoint), releaseNamed(scenario.old.flink));
}
