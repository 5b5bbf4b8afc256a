import { toJsonSchema } from "@valibot/to-json-schema";
import type { GenericSchema } from "valibot";
import { runnerImport, type Plugin } from "vite";

const FORMATS = [
  { name: "scenario", title: "A scenario of the Schema Evolution Playground" },
  { name: "settings", title: "The settings file of schema-evolution" },
];

/** Writes a JSON Schema for each format that people write, from the definition that reads it. */
export const jsonSchemas: Plugin = {
  name: "json-schemas",
  async generateBundle() {
    for (const { name, title } of FORMATS) {
      // The input is what a file may hold: keys with a default are optional in it.
      const schema = toJsonSchema(await definitionOf(name), { typeMode: "input" });
      this.emitFile({
        type: "asset",
        fileName: `schemas/${name}.schema.json`,
        source: `${JSON.stringify({ title, ...schema }, null, 2)}\n`,
      });
    }
  },
};

async function definitionOf(name: string): Promise<GenericSchema> {
  const path = `/src/engine/format/${name}.ts`;
  const { module } = await runnerImport<Record<string, GenericSchema>>(path);
  const definition = module[`${name}Schema`];
  if (!definition) throw new Error(`${path} does not export ${name}Schema.`);
  return definition;
}
