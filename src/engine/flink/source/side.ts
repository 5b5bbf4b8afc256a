import { parseAvro, type AvroSchema, type NamedSchema } from "../../avro";
import { detectFormat, detectLanguage, isAvro } from "../../format/detect-language";
import { refuse, warningAt, type Diagnostic } from "../../format/diagnostic";
import { rangeIn, type Source } from "../../format/source";
import type { Format, StateSide } from "../../format/state-scenario";
import { Program } from "../../java/program";
import type { JavaReader } from "../../java/reader";
import { buildsItsSchema, embeddedSchema } from "./avro/embedded-schema";
import { generatedClass } from "./avro/generated-classes";
import type { UserCode } from "./user-code";
import { kotlinAsJava } from "./kotlin/as-java";
import { releaseNamed } from "../releases";

/** One side of a scenario, parsed. */
export interface Side {
  name: "old" | "new";
  settings: StateSide;
  format: Format;
  sources: Source[];
  code: UserCode;
  /** The schemas of its Avro files that could be the root, likeliest first. */
  avroRoots: AvroSchema[];
  warnings: Diagnostic[];
}

/** `java` may be absent if the side has no Java. Throws an `InputError`. */
export function readSide(
  name: Side["name"],
  settings: StateSide,
  all: Source[],
  java: JavaReader | undefined,
): Side {
  const sources = all.filter(({ text }) => text.trim() !== "");
  if (sources.length === 0 && !settings.type) {
    refuse(rangeIn({ input: name, fileIndex: 0 }, 0, 0), "state/no-type", { side: name });
  }
  // The text decides, since `format` may predate the last paste.
  const format = detectFormat(sources);
  const avroSources = sources.filter((source) => isAvro(detectLanguage(source)));
  const javaSources = sources
    .filter((source) => !avroSources.includes(source))
    .map((source) => kotlinAsJava(source) ?? source);
  const avro = avroSources.length > 0 ? parseAvro(avroSources) : undefined;
  const schemas = new Map<string, NamedSchema>(avro?.types);

  const isGeneric = format === "avro" && settings.avroClass === "generic";
  const generated = isGeneric ? [] : [...schemas.values()].map(generatedClass);
  const program = java?.readProgram(javaSources, generated) ?? new Program();
  program.addGenerated(generated);
  const warnings = [
    ...(avro?.warnings ?? []),
    ...program.warnings,
    ...adoptGeneratedSources(program, schemas),
    ...builtSchemaWarnings(program),
  ];

  // Unless the side says, a job that has Avro schemas is taken to have the library for them.
  const hasFlinkAvro = settings.flinkAvro ?? schemas.size > 0;
  const { flink, libraries, files } = settings;
  const contextFiles = new Set(files.flatMap(({ isContext }, at) => (isContext ? at : [])));
  const release = releaseNamed(flink);
  const code = { program, schemas, release, hasFlinkAvro, libraries, contextFiles };
  return { name, settings, format, sources, code, avroRoots: avro?.roots ?? [], warnings };
}

function builtSchemaWarnings({ classes }: Program): Diagnostic[] {
  return [...classes.values()]
    .filter(buildsItsSchema)
    .map(({ range, file }) =>
      warningAt(range, "file/schema-built", { names: [file?.source.name ?? ""] }),
    );
}

/** A pasted class that Avro generated is what its `SCHEMA$` says, whatever its fields look like. */
function adoptGeneratedSources(program: Program, schemas: Map<string, NamedSchema>): Diagnostic[] {
  const embedded = [...program.classes.values()].flatMap((javaClass) => {
    const parsed = embeddedSchema(javaClass);
    return parsed ? [{ javaClass, parsed }] : [];
  });
  for (const { parsed } of embedded) {
    for (const [name, schema] of parsed.types) {
      const isOwnFile = schema === parsed.first;
      if (!isOwnFile && schemas.has(name)) continue;
      schemas.set(name, schema);
      program.classes.set(name, generatedClass(schema));
    }
  }
  for (const name of program.classes.keys()) {
    // Its builder, and the class itself if it was renamed without its schema.
    const isLeftOver = embedded.some(({ javaClass }) =>
      `${name}.`.startsWith(`${javaClass.name}.`),
    );
    if (isLeftOver && !schemas.has(name)) program.classes.delete(name);
  }
  return embedded.flatMap(({ parsed }) => parsed.warnings);
}
