// The scenarios whose generated jobs run on real Flink. All are model-written.
import { AVRO_MIGRATIONS } from "./avro.mjs";
import { JAVA_MIGRATIONS } from "./java.mjs";

/**
 * Beside `id` and `scenario`, a case may have:
 * - `decisions`: bodies for methods of Decisions.java. Without them the import has to fail.
 * - `decided`: what those methods give, for each decision that the preview shows, in order.
 * - `mergedAway`: the records whose key is merged into another's, and so is not found.
 * - `exportArguments`: what the export asks for.
 * - `recorded`: keys of the scenario that differ for the old and the new job.
 */
export const MIGRATIONS = [...JAVA_MIGRATIONS, ...AVRO_MIGRATIONS];
