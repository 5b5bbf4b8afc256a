import { InvalidArgumentError, Option } from "commander";
import { AVRO_CLASSES, BACKENDS, FLINK_RELEASES, LEVELS, NEWEST_FLINK, ROLES } from "../engine";
import type { Level } from "../engine/format/registry-scenario";
import type { AvroClass, Backend, FlinkRelease, Role } from "../engine/format/state-scenario";

export interface SideOptions {
  type?: string;
  flink?: FlinkRelease;
  ttl?: boolean;
  avroClass?: AvroClass;
}

type ForSide<Side extends string> = {
  [Key in keyof SideOptions as `${Side}${Capitalize<Key>}`]: SideOptions[Key];
};

/** The page's options, as flags. One without `old` or `new` in its name is for both sides. */
export interface StateOptions extends SideOptions, ForSide<"old">, ForSide<"new"> {
  role?: Role;
  backend?: Backend;
  flinkAvro?: boolean;
  job?: string;
  state?: string;
  records?: string;
}

export interface RegistryOptions {
  level?: Level;
  group?: string;
  reference?: string[];
  reader?: number;
  writer?: number;
}

export interface StatementOptions {
  tables?: string;
  newTables?: string;
  schema?: string[];
  restartAt?: string;
  offsets?: string;
}

export function sideOptions(options: StateOptions, side: "old" | "new"): SideOptions {
  return {
    type: options[`${side}Type`] ?? options.type,
    flink: options[`${side}Flink`] ?? options.flink,
    ttl: options[`${side}Ttl`] ?? options.ttl,
    avroClass: options[`${side}AvroClass`] ?? options.avroClass,
  };
}

/** The flag, and its `--old-` and `--new-` forms, which the help mentions once for all. */
function forEachSide(flag: string, description: string, choices?: readonly string[]): Option[] {
  return ["", "old-", "new-"].map((side) => {
    const option = new Option(`--${side}${flag}`, description).hideHelp(side !== "");
    return choices ? option.choices(choices) : option;
  });
}

export function stateFlags(): Option[] {
  const flags = [
    ...forEachSide("type <name>", "the state's type, in place of every job or root type"),
    ...forEachSide(
      "flink <release>",
      `the release of Flink; else the build's, or ${NEWEST_FLINK}`,
      FLINK_RELEASES,
    ),
    ...forEachSide("ttl", "the state has a time to live"),
    ...forEachSide("avro-class <class>", "a generated class, or GenericRecord", AVRO_CLASSES),
    new Option("--role <role>", "where the type stands in the job").choices(ROLES),
    new Option("--backend <backend>", "the state backend").choices(BACKENDS),
    new Option("--flink-avro", "flink-avro is on the class path; else as the build says"),
    new Option("--no-flink-avro", "it is not"),
    new Option("--job <class>", "of several jobs, the one to show in detail"),
    new Option("--state <name>", "the state, or the root type, to show in detail"),
  ];
  return flags.map((flag) =>
    flag.helpGroup("Flink state (the first four also as --old-… and --new-…):"),
  );
}

export function registryFlags(): Option[] {
  const flags = [
    new Option("--level <level>", "ask the registry, at this compatibility level").choices(LEVELS),
    new Option("--group <property>", "the metadata property that makes compatibility groups"),
    new Option(
      "--reference <path>",
      "a schema, or a folder of them, that every version may use",
    ).argParser(collect),
    new Option("--reader <number>", "the version that reads the records, from 1").argParser(
      wholeNumber(1),
    ),
    new Option("--writer <number>", "the version that wrote them").argParser(wholeNumber(1)),
  ];
  return flags.map((flag) => flag.helpGroup("Schema Registry:"));
}

export function statementFlags(): Option[] {
  const flags = [
    new Option("--tables <file>", "the DDL of the tables, views and functions"),
    new Option("--new-tables <file>", "the same, after the change"),
    new Option(
      "--schema <table=file>",
      "a table's Avro version; repeat it, oldest first",
    ).argParser(collect),
    new Option("--restart-at <time>", "from when to reprocess, in UTC"),
    new Option("--offsets <file>", "the stopped statement's latestOffsets"),
  ];
  return flags.map((flag) => flag.helpGroup("Flink SQL statements (--level is their sources'):"));
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(lowest: number, highest = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest)
      return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number from ${lowest}${highest === Infinity ? "" : ` to ${highest}`}.`,
    );
  };
}

export function webAddress(text: string): string {
  if (!URL.canParse(text))
    throw new InvalidArgumentError(
      "Give a whole address, such as https://example.com/playground/.",
    );
  return new URL(text).href;
}
