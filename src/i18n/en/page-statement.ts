import type { Outcome } from "../../engine/format/field-map";
import type {
  Aspect,
  Construct,
  Remedy,
  SourceSummary,
  StatementVerdict,
} from "../../engine/format/statement-report";
import { CONSTRUCTS, FITS, keepsState, STRATEGY_NAMES } from "./statement-words";
import { capitalize, code, count } from "./words";

const verdicts: Record<StatementVerdict, string> = {
  unchanged: "unchanged",
  "keeps-running": "keeps running",
  "needs-new-statement": "must be replaced",
  breaks: "breaks",
};

const aspects: Record<Aspect, (name: string, part: string) => string> = {
  query: () => "The query",
  property: (name) => `The property ${code(name)}`,
  principal: () => "The principal",
  "compute-pool": () => "The compute pool",
  "table-name": (name) => `The table’s name, now ${code(name)}`,
  columns: (name) => `The columns of ${code(name)}`,
  "derived-column": (name, part) => `The column ${code(part)} of ${code(name)}`,
  "primary-key": (name) => `The primary key of ${code(name)}`,
  watermark: (name) => `The watermark of ${code(name)}`,
  option: (name, part) => `The option ${code(part)} of ${code(name)}`,
  distribution: (name) => `The distribution of ${code(name)}`,
  function: (name) => `The function ${code(name)}`,
  view: (name) => `The view ${code(name)}`,
};

const remedies: Record<Remedy, { tag: string; text: string }> = {
  "alter-table": {
    tag: "in place",
    text: "`ALTER TABLE` changes it for the statements that are created afterwards.",
  },
  registry: {
    tag: "in Schema Registry",
    text: "Register a new version of the topic’s schema. `ALTER TABLE` cannot change physical columns.",
  },
  "stop-and-resume": {
    tag: "stop and resume",
    text: "Stop the statement, change it, and resume. It keeps its state and offsets, and lags for a while.",
  },
  "new-statement": {
    tag: "new statement",
    text: "A statement keeps this for as long as it exists.",
  },
  "new-table": {
    tag: "new table",
    text: "This belongs to the topic, and is fixed when that is created.",
  },
};

type OutcomeWords = Partial<Record<Outcome, string>>;

const sourceOutcomes: OutcomeWords = {
  added: "ignored",
  dropped: "gone",
  incompatible: "unreadable",
};
const recreatedOutcomes: OutcomeWords = { added: "if created now", dropped: "would go" };

export const statement = {
  carry: "Try in SQL",
  carryHint: "See what this pair of versions does to a running Flink SQL statement",
  question: "What changes",
  questions: { table: "A table changes", query: "The query changes" },
  edited: "edited",
  panes: {
    table: {
      old: "Statement",
      catalog: "Old tables",
      newCatalog: "New tables",
      new: "New statement",
    },
    query: { old: "Old statement", catalog: "Tables", newCatalog: "Tables", new: "New statement" },
  },
  placeholders: {
    old: "Paste the running statement: INSERT INTO, CREATE TABLE … AS, or SELECT.",
    new: "Write the statement that is to replace it.",
    catalog: "Paste CREATE TABLE for each table that it reads or writes.",
    newCatalog: "Write the tables as they are now.",
    schema: "Paste the topic’s Avro schema.",
  },
  dropHint: "Drop .sql or .avsc files",
  reset: "Make it the same as the old one",
  tables: {
    title: "Tables",
    ddl: "DDL",
    add: "Add a table",
    fromAvro: "Table from an Avro schema",
    fromAvroHint: "Its columns follow Confluent’s type mapping.",
    name: "Table name",
    createdWith: "Version that the statement was created with",
    version: (index: number): string => `v${index + 1}`,
  },
  verdictLabel: "Confluent Cloud:",
  verdicts,
  notChecked: "not checked",
  plan: {
    title: (stateful: boolean, updating: boolean): string =>
      `${stateful ? "Stateful" : "Stateless"}, ${updating ? "updates its results" : "only appends"}`,
    ofNew: (title: string): string => `New: ${title.toLowerCase()}`,
    noCause: "Each output row comes from one input row.",
    clause: (construct: Construct): string =>
      capitalize(CONSTRUCTS[construct].name.replace(/^the /, "")),
    effect: (stateful: boolean, updating: boolean): string =>
      [stateful && "keeps state", updating && "updates"].filter(Boolean).join(", "),
    hint: (construct: Construct): string =>
      `${capitalize(keepsState(construct))}. Click to see it in the SQL.`,
  },
  columns: {
    title: "Columns",
    sources: "Sources",
    sinks: "Output",
    sourceOutcomes,
    recreatedOutcomes,
    retyped: (from: string, to: string): string => `${from} → ${to}`,
    decides: "A condition, key or ordering reads it",
    madeFrom: (paths: string[]): string => `Made from ${paths.join(", ")}`,
    more: (number: number): string => `And ${count(number, "more column")}.`,
    start: ({ changed, bootstraps, unchecked }: SourceSummary): string | undefined => {
      if (!bootstraps) return "history unreadable";
      if (unchecked) return "history not checked";
      return changed ? "history readable" : undefined;
    },
    startHint: "Whether a statement created now reads the right values from the earliest offset on",
  },
  records: {
    before: "In the topic",
    after: "Statement sees",
    dropped: "ignored",
    added: "default",
  },
  differences: {
    title: "What it takes",
    none: "The two sides do not differ. Edit the tables or the statement to see what each change takes.",
    aspects,
    remedies,
    alsoChange: "Also change the",
    assignments: { principal: "Principal", "compute-pool": "Compute pool" },
    deletion: "Deleting a topic",
    deletionText:
      "A statement has a snapshot of each table’s definition, but not of its topic. If that is deleted, the statement goes to FAILED, STOPPED or RECOVERING.",
  },
  strategies: {
    title: "Strategies",
    none: "The old SQL does not compile against the new tables. Write a new statement to see how to switch.",
    names: STRATEGY_NAMES,
    fits: FITS,
    recommended: "recommended",
    steps: "Steps",
    unconfirmed: "unconfirmed",
    unconfirmedHint: "Confluent’s documentation leaves this open. Try it before you rely on it.",
    evidence: "Confluent Cloud’s behaviour is taken from its documentation, and was not tried.",
    restartAt: "Reprocess from (UTC)",
    offsets: "The stopped statement’s latestOffsets, to set them by hand",
    offsetsPlaceholder: "rides: partition:0,offset:23;partition:1,offset:65",
    copy: "Copy the SQL",
  },
};
