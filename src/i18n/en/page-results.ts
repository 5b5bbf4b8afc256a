import type { SpanRole } from "../../engine/util/bytes";
import type { Outcome } from "../../engine/format/field-map";
import type { RecordStatus } from "../../engine/format/record-result";
import type { Risk } from "../../engine/format/risk";
import type { RestoreStep } from "../../engine/format/state-report";
import { code, count } from "./words";

export const risks: Record<Risk, string> = {
  none: "safe",
  "changes-data": "changes data",
  unknown: "unknown",
  fails: "fails",
};

export const stepStatuses: Record<RestoreStep["status"], string> = {
  done: "done",
  uncertain: "uncertain",
  fails: "stops here",
  "not-reached": "not reached",
};

export const headline = {
  starting: "Reading both sides…",
  noResult: "No answer yet",
  stale: "Out of date: this is the answer for an earlier text",
};

const outcomes: Record<Outcome, string> = {
  kept: "kept",
  added: "added",
  dropped: "dropped",
  renamed: "renamed",
  promoted: "promoted",
  reinterpreted: "reinterpreted",
  incompatible: "incompatible",
  opaque: "opaque",
};

export const fields = {
  title: "Fields",
  map: "Field map",
  outcomes,
  absent: "No such field",
  unchanged: (number: number): string => `${number.toLocaleString("en")} unchanged`,
};

export const findings = {
  title: "Findings",
  none: "Nothing to report.",
  warning: "warning",
  exception: "Exception: ",
  diagnostics: { error: "An error in the input", warning: "A note on the input" },
  showMore: (number: number): string => `Show more (${number.toLocaleString("en")} left)`,
};

const statuses: Record<RecordStatus, string> = {
  same: "unchanged",
  changed: "changed",
  unknown: "unknown",
  fails: "unreadable",
  invalid: "invalid",
};

export const records = {
  title: "Records",
  summary: (total: number, generated: boolean): string =>
    `${total.toLocaleString("en")}${generated ? " generated" : ""}`,
  none: "There are no records to show.",
  statuses,
  filter: "Records to show",
  choose: "Record to show",
  all: "all",
  counted: (status: string, number: number): string => `${number.toLocaleString("en")} ${status}`,
  numbered: (number: number): string => `Record ${number.toLocaleString("en")}`,
  field: "Field",
  before: "Before",
  after: "After",
  wholeValue: "value",
  changes: { dropped: "lost", added: "new", altered: "altered" },
  computedBy: (expression: string): string => `computed by ${code(expression)}`,
  storedAs: (text: string): string => `Stored as ${text}`,
  fateUnknown: "Nobody can tell what is read back.",
  unlisted: (number: number): string =>
    `And ${count(number, "more record")}, counted but not listed.`,
  edit: "Edit",
  editLabel: "Edit the records",
  yours: "Your records",
  startFromGenerated: "Use the generated",
  openFile: "Open a file of records",
  close: "Close the records editor",
  placeholder: "One JSON record a line, or drop a file.",
};

const roles: Record<SpanRole, string> = {
  value: "value",
  "null-flag": "null flag",
  header: "header",
  length: "length",
  branch: "union branch",
  "class-name": "class name",
};

export const bytes = {
  title: "Bytes",
  roles,
  size: (number: number): string => count(number, "byte"),
  noValidRecord: "There are no bytes to show, since none of the records is valid.",
  none: "There are no bytes to show. Those that Kryo or a custom serializer writes are not modelled.",
  notWritten: "No bytes to show: the record is not written again, or its layout is not modelled.",
  cutShort: "… and more",
  legend:
    "Bold bytes are values. Faint ones are flags, lengths and branches: point at one for its name.",
};

export const fixes = {
  title: "Fixes",
  preview: "Preview the fix",
  riskAfter: (risk: string): string => `then ${risk}`,
  riskLeft: (risk: string): string => `then overall: ${risk}`,
  riskStays: (risk: string): string => `still ${risk}`,
  mendsThis: "mends this one",
  newFile: (name: string): string => `${name} (a new file)`,
  openAll: "Fix all…",
  all: "Fix all",
  apply: (number: number): string => `Apply ${count(number, "fix", "fixes")}`,
  left: (number: number): string =>
    number === 0 ? "Nothing is left to mend." : `That leaves ${count(number, "finding")} to you:`,
};

export const runs = {
  titles: {
    read: "Reading the files",
    files: "Checking the files",
    evaluate: "Checking the records",
    rewrite: "Rewriting the records",
  },
  cancel: "Cancel",
  download: "Download the rewritten records",
  leftOut: (written: number, leftOut: number): string =>
    written === 0
      ? "No record could be rewritten, so there is nothing to download."
      : `The file has ${count(written, "record")}. It lacks ${leftOut.toLocaleString("en")} that could not be rewritten.`,
};
