import { readAvroRecords, viewAvroValue, type AvroValue } from "../avro";
import { parseAvroRecords, readParsedRecord, type AvroRecord } from "../avro/values/records";
import { viewText, type ValueView } from "../format/value-view";
import {
  invalidText,
  type AvroRoute,
  type Route,
  type TextOutcome,
  type TextReader,
  type TextRoute,
} from "./route";

export function avroTextReader(route: AvroRoute): TextReader<AvroValue> {
  return async (source) => {
    const outcomes: TextOutcome<AvroValue>[] = [];
    for (const record of readAvroRecords(source, route.writer)) {
      outcomes.push(await avroOutcome(record, route));
    }
    return outcomes;
  };
}

export function overText(route: Route): TextRoute {
  if ("readText" in route) return route;
  const { writer, reader, shortcut } = route;
  const viewed = (read: TextOutcome<AvroValue>): TextOutcome<ValueView> =>
    withValue(read, (value) => viewAvroValue(reader, value, ""));
  return {
    readText: async (source) => (await avroTextReader(route)(source)).map(viewed),
    byRecord: shortcut && {
      shortcut,
      parse: (source) => parseAvroRecords(source, writer),
      read: async (record) => viewed(await avroOutcome(readParsedRecord(record, writer), route)),
    },
  };
}

async function avroOutcome(record: AvroRecord, route: AvroRoute): Promise<TextOutcome<AvroValue>> {
  if ("problem" in record) return invalidText(record.problem);
  const { value, range, warnings } = record;
  return { offset: range.start, outcome: await route.read(value), warnings };
}

/** Gives each rewritten record as a line of JSON. Every fault and warning comes the general way. */
export function lineReader({ readText, byRecord: route }: TextRoute): TextReader<string> {
  return async (source) => {
    const records = route?.parse(source);
    if (!route || !records)
      return (await readText(source)).map((read) => withValue(read, viewText));

    const outcomes: TextOutcome<string>[] = [];
    for (const record of records) {
      const draft = "node" in record ? route.shortcut.draft(record.node) : undefined;
      if (draft?.unproven.length === 0) {
        outcomes.push({ offset: draft.offset, outcome: { value: draft.line } });
        continue;
      }
      const read = withValue(await route.read(record), viewText);
      if (draft && "value" in read.outcome) route.shortcut.check(draft, read.outcome.value);
      outcomes.push(read);
    }
    return outcomes;
  };
}

function withValue<From, To>(
  { offset, outcome, warnings }: TextOutcome<From>,
  convert: (value: From) => To,
): TextOutcome<To> {
  const converted = "value" in outcome ? { value: convert(outcome.value) } : outcome;
  return { offset, outcome: converted, warnings };
}
