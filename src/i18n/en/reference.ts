import type { InputName } from "../../engine/format/source";
import type { Topic } from "../reference";
import { code, count } from "./words";

/** By what comes before the slash in a rule's id. */
const topics: Record<Topic, string> = {
  pojo: "POJOs",
  enum: "Enums",
  record: "Java records",
  subclass: "Subclasses",
  kryo: "Kryo",
  type: "Types and serializers",
  release: "Flink releases",
  key: "Keys",
  ttl: "TTL",
  job: "Whole jobs",
  savepoint: "Savepoints",
  "avro-state": "Avro classes in state",
  "generic-record": "GenericRecord in state",
  file: "Files that are not read",
  kotlin: "Kotlin",
  scala: "Scala",
  language: "Other languages",
  avro: "Avro schemas",
  registry: "Schema Registry",
  statement: "SQL statements",
};

const SIDES: Partial<Record<InputName, string>> = {
  old: "Old ",
  new: "New ",
  catalog: "Old ",
  newCatalog: "New ",
};

/** The words of the rule reference, on the page and in `explain`. They load on demand. */
export const reference = {
  topics,
  search: "Search, or paste an exception",
  found: (number: number): string => count(number, "rule"),
  foundByException: (number: number): string =>
    `${count(number, "rule")} can end in this exception${number > 1 ? ", likeliest first" : ""}. Paste your old and new code to see which applies.`,
  unknownException:
    "No rule matches this exception. If that is only a part of it, paste the whole stack trace.",
  nothingFound: "No rule matches. Try fewer words, or paste the whole stack trace.",
  unknown: (id: string): string => `There is no rule ${code(id)}.`,
  similar: "Did you mean one of these?",
  ruleHint: (id: string): string => `Run ${code(`schema-evolution explain ${id}`)} for more.`,
  listHint: "Run `schema-evolution explain` for the list of rules.",
  all: "All rules",
  notices: "Licences of the software and fonts in this page",
  backToLesson: "Back to the lesson",
  source: "Source",
  example: "Example",
  exampleText: (input: InputName, name: string): string => `${SIDES[input] ?? ""}${name}`,
  openExample: "Open the example",
  openExampleHint: "It opens in the editors. Your own work is kept under Drafts.",
};

/** What another language's reference words must satisfy. */
export type ReferenceWords = typeof reference;
