import { refuse } from "../../format/diagnostic";
import type { Inspection } from "../../format/inspection";
import type { Scenario } from "../../format/scenario";
import { sourcesOf } from "../../format/sources";
import type { JavaWasm } from "../../java/wasm";
import { releaseNamed } from "../releases";
import { savepointFrom } from "../savepoint/structure-schema";
import { readersFor } from "../source/readers";
import { readSide } from "../source/side";
import { inspectSavepoint } from "./of-savepoint";
import { inspectSources } from "./of-sources";

/** Throws an `InputError`. */
export async function inspect(
  scenario: Scenario,
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Inspection> {
  if (scenario.kind !== "state") refuse(undefined, "inspect/not-state", {});
  const { old } = scenario;
  if (old.savepoint) return inspectSavepoint(savepointFrom(old.savepoint), releaseNamed(old.flink));
  const { java } = await readersFor(scenario, loadJavaWasm);
  try {
    return inspectSources(readSide("old", old, sourcesOf(scenario, "old"), java));
  } finally {
    java?.close();
  }
}
