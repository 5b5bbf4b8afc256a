import type { GlossaryEntry } from "../glossary";

/** The terms that the lessons use, roughly in the order in which they are taught. */
export const glossary = {
  job: {
    term: "job",
    definition: "A Flink program. It reads a stream of events and runs until it is stopped.",
  },
  state: {
    term: "state",
    definition:
      "What a job remembers from one event to the next, such as an object for each customer.",
  },
  savepoint: {
    term: "savepoint",
    definition:
      "A copy of all of a job’s state, written to files so that another job can start from it.",
  },
  checkpoint: {
    term: "checkpoint",
    definition:
      "Like a savepoint, but Flink takes it by itself, again and again, to recover from a crash.",
  },
  serializer: {
    term: "serializer",
    definition: "The code that turns an object into bytes and back. Flink picks one for each type.",
  },
  restore: {
    term: "restore",
    otherForms: ["restored"],
    definition:
      "To start a job from a savepoint, so that it goes on with the state that was saved.",
  },
  record: {
    term: "record",
    definition: "One stored object or one message. It need not be a Java `record`.",
  },
  pojo: {
    term: "POJO",
    definition:
      "A public class with a public no-argument constructor, whose fields are public or have a getter and a setter. Flink stores it field by field, and knows the fields’ names.",
  },
  migration: {
    term: "migration",
    otherForms: ["migrate"],
    definition:
      "Flink reads each stored record with the old serializer, and writes it again with the new one.",
  },
  "state-processor-api": {
    term: "State Processor API",
    definition: "Flink’s library for a batch job that reads a savepoint and writes a changed one.",
  },
  key: {
    term: "key",
    otherForms: ["keyed"],
    definition:
      "The part of an event, such as a customer’s id, by which Flink finds the state that belongs to it.",
  },
  rocksdb: {
    term: "RocksDB",
    definition: "The backend that keeps a running job’s state on disk, as bytes.",
  },
  heap: {
    term: "heap",
    definition: "The backend that keeps a running job’s state in memory, as Java objects.",
  },
  kryo: {
    term: "Kryo",
    definition:
      "The serializer that Flink falls back on for a class that it cannot take apart. It stores no field names.",
  },
  operator: {
    term: "operator",
    definition: "One step of a job, such as a source, a `map` or a window.",
  },
  uid: {
    term: "uid",
    definition:
      "A text that you give an operator, so that a later version of the job finds its state.",
  },
  "operator-id": {
    term: "operator id",
    definition: "The 32 hex digits under which a savepoint files an operator’s state.",
  },
  chain: {
    term: "chain",
    otherForms: ["chained"],
    definition:
      "Neighbouring operators that Flink runs in one thread, with no network between them.",
  },
  parallelism: {
    term: "parallelism",
    definition: "How many instances of an operator run side by side.",
  },
  "key-group": {
    term: "key group",
    definition:
      "A share of an operator’s keys. Flink moves state between instances in whole key groups.",
  },
  "max-parallelism": {
    term: "max parallelism",
    definition:
      "The number of an operator’s key groups, and so the most instances that it can have.",
  },
  avro: {
    term: "Avro",
    definition: "A format for records, whose bytes hold only values. A schema says what they mean.",
  },
  schema: {
    term: "schema",
    definition:
      "A description of a record: the name and the type of each field. Avro writes it as JSON.",
  },
  writer: { term: "writer", definition: "The side whose schema a record was written with." },
  reader: {
    term: "reader",
    definition: "The side that reads a record, with a schema that may differ from the writer’s.",
  },
  alias: {
    term: "alias",
    definition:
      "A former name that an Avro field or type lists, so that it still finds the old values.",
  },
  namespace: {
    term: "namespace",
    definition: "The first part of an Avro type’s full name, like a Java package.",
  },
  topic: {
    term: "topic",
    definition:
      "A named log of records in Kafka. Reading a record does not remove it, so old ones stay.",
  },
  producer: { term: "producer", definition: "A program that writes records to a topic." },
  consumer: { term: "consumer", definition: "A program that reads records from a topic." },
  registry: {
    term: "Schema Registry",
    otherForms: ["registry"],
    definition:
      "The service that keeps each version of a topic’s schema, and refuses one that breaks the rules.",
  },
  level: {
    term: "compatibility level",
    otherForms: ["level"],
    definition:
      "The rule by which the registry checks a new version: which versions must be able to read which.",
  },
  subject: {
    term: "subject",
    definition: "The name under which the registry keeps one topic’s versions.",
  },
  "compatibility-group": {
    term: "compatibility group",
    definition:
      "Versions that share a label, such as a major version. The registry compares only those.",
  },
  "migration-rule": {
    term: "migration rule",
    definition: "An expression, kept with a version, that converts a record to it or from it.",
  },
  statement: {
    term: "statement",
    definition: "A Flink SQL query that runs for good, and adds to its result as records arrive.",
  },
  "confluent-cloud": {
    term: "Confluent Cloud",
    definition: "A hosted service for Kafka and Flink, in which each topic is a SQL table.",
  },
  principal: { term: "principal", definition: "The account with whose rights a statement runs." },
  "compute-pool": { term: "compute pool", definition: "The machines on which a statement runs." },
  watermark: {
    term: "watermark",
    definition: "A table’s rule for how long Flink waits for records that arrive late.",
  },
  "primary-key": {
    term: "primary key",
    definition:
      "The columns that identify a row. A new row with the same values in them replaces the old one.",
  },
  offset: {
    term: "offset",
    definition:
      "A record’s position in a topic. A consumer remembers it, to know where to read on.",
  },
  stateless: {
    term: "stateless",
    definition: "Said of a statement that handles each record alone, and so remembers nothing.",
  },
  window: {
    term: "window",
    definition: "A span of time, such as an hour, whose records are summed up together.",
  },
  "materialized-table": {
    term: "materialized table",
    definition: "A table together with the query that keeps it filled.",
  },
} satisfies Record<string, GlossaryEntry>;

export type TermId = keyof typeof glossary;
