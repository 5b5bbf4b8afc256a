import { compareAvro, viewAvroValue, type AvroValue } from "../avro";
import { Transcoder } from "../avro/transcode/transcoder";
import { message } from "../format/message";
import type { RegistryScenario } from "../format/registry-scenario";
import { pairToOpen, readHistory, type Version } from "../registry/history";
import { Migrator } from "../registry/migration/migrator";
import { stepsBetween } from "../registry/migration/steps";
import type { AvroRoute, Outcome } from "./route";
import { avroShortcut } from "./shortcut/avro";

/** What a consumer does: it runs the migration rules if there are any, and else Avro's resolution. */
export function registryRoute(scenario: RegistryScenario): AvroRoute {
  const { versions } = readHistory(scenario);
  const pair = pairToOpen(scenario);
  const { schema: writer } = versions[pair.writer] as Version;
  const { schema: reader } = versions[pair.reader] as Version;
  const steps = stepsBetween(versions, pair);

  if (steps.length > 0) {
    const migrator = new Migrator();
    const read = async (written: AvroValue): Promise<Outcome<AvroValue>> => {
      const migration = await migrator.migrate(viewAvroValue(writer, written, ""), steps, reader);
      if (migration.value !== undefined) return { value: migration.value };
      if (migration.error) return { status: "fails", error: migration.error };
      const error = migration.steps.at(-1)?.error ?? message("rewrite/unknown", { paths: [] });
      return { status: "unknown", error };
    };
    return { writer, reader, read };
  }

  const comparison = compareAvro(writer, reader);
  const { plan, findings } = comparison;
  const failing = findings.filter(({ risk }) => risk === "fails");
  return {
    writer,
    reader,
    refusal: plan ? undefined : { error: message("avro/no-decoder", {}), findings: failing },
    cautions: findings.filter(({ risk }) => risk === "changes-data"),
    transcoder: plan && new Transcoder(plan, writer),
    shortcut: plan && avroShortcut(plan, writer, reader),
    read(written) {
      const result = comparison.read(written);
      return "error" in result ? { status: "fails", ...result } : result;
    },
  };
}
