import fc from "fast-check";
import { nodeToJson } from "../json/node";
import { parseRecords } from "../json/records";
import { Numeral, stringifyJson, type Json } from "../util/json";

const NUMBERS = ["0", "-0", "1.0", "2.50", "1e3", "128", "2147483648", "9223372036854775807"];
const STRINGS = ["", "7", "07", "-1", "NaN", "true", "x", "é\n\ud800", "AQI=", "2024-02-29"];
const KEYS = ["2", "10", "02", "-1", "x", "string", "null", "@class", "__proto__"];
const VALUES: Json[] = [true, [], {}, ...STRINGS, ...NUMBERS.map((text) => new Numeral(text))];

type Holder = Json[] | Record<string, Json>;
type Pick = <Item>(items: Item[]) => Item;

/** JSON Lines: the records of the text, each with up to three of its parts changed. */
export function mutatedRecords(text: string, count: number): fc.Arbitrary<string> {
  const parsed = [...parseRecords({ input: "records", fileIndex: 0, name: "", text }, false)];
  const nodes = parsed.flatMap((record) => ("node" in record ? record.node : []));
  return fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true }).map((numbers) => {
    const pick: Pick = (items) => items[numbers.next().value % items.length] as (typeof items)[0];
    const lines = Array.from({ length: nodes.length > 0 ? count : 0 }, () => {
      const record = nodeToJson(pick(nodes));
      for (let left = pick([0, 1, 1, 2, 3]); left > 0; left--) mutate(record, pick);
      return stringifyJson(record);
    });
    return lines.join("\n");
  });
}

function mutate(record: Json, pick: Pick): void {
  const holders = holdersIn(record);
  if (holders.length === 0) return;
  const holder = pick(holders);
  const entries = Object.entries(holder);
  const [key, value] = entries.length > 0 ? pick(entries) : ["0", null];
  const put = (at: string, content: Json): void => {
    Object.defineProperty(holder, at, {
      value: content,
      enumerable: true,
      configurable: true,
      writable: true,
    });
  };
  const scalars = holders.flatMap((each) => Object.values(each)).filter((it) => !isHolder(it));
  pick([
    () => put(key, null),
    () => put(key, fresh(pick(VALUES))),
    () => put(key, pick([null, ...scalars])),
    () => put(key, { [pick(KEYS)]: value }),
    () => put(Array.isArray(holder) ? String(holder.length) : pick(KEYS), value),
    () => (Array.isArray(holder) ? holder.pop() : Reflect.deleteProperty(holder, key)),
  ])();
}

function fresh(value: Json): Json {
  return isHolder(value) ? structuredClone(value) : value;
}

function holdersIn(value: Json): Holder[] {
  return isHolder(value) ? [value, ...Object.values(value).flatMap(holdersIn)] : [];
}

function isHolder(value: Json): value is Holder {
  return typeof value === "object" && value !== null && !(value instanceof Numeral);
}
