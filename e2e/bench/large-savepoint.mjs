// Grows the real savepoint of the shop to any size. Its header and `_metadata` stay Flink's own.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";

const FIXTURES = new URL("../fixtures/savepoints/", import.meta.url);
const KEY_GROUPS = 128;
const STATE_FILE = "0b5e7d9a-4c21-4f3e-9a70-3f2a1c6d8e14";
/** A canonical handle, for the key groups from 0 to 127. */
const HANDLE_START = Buffer.from("070000000000000080", "hex");
const RELATIVE_FILE_HANDLE = 6;
const LAST_OF_STATE = 0x80;

export const CUSTOMER = readFileSync(new URL("jobs/shop/Customer.java", FIXTURES), "utf8");

function number(value, size) {
  return Buffer.from(value.toString(16).padStart(2 * size, "0"), "hex");
}

/** Writes it into `folder`, and gives the number of its records. */
export function writeLargeSavepoint(folder, size) {
  const metadata = Buffer.from(
    unzipSync(readFileSync(new URL("shop.zip", FIXTURES)))["shop/_metadata"],
  );
  const offsetsAt = metadata.indexOf(HANDLE_START) + HANDLE_START.length;
  const streamAt = offsetsAt + 8 * KEY_GROUPS;
  const lengthAt = streamAt + 3 + metadata.readUInt16BE(streamAt + 1);
  const streamEnd = lengthAt + 4 + metadata.readInt32BE(lengthAt);
  const inline = metadata.subarray(lengthAt + 4, streamEnd);
  const starts = Array.from({ length: KEY_GROUPS }, (_, group) =>
    Number(metadata.readBigInt64BE(offsetsAt + 8 * group)),
  );
  const first = starts.find((start) => start > 0);

  // The first record: its state's number, its key and its value, each of the two after its length.
  const stateNumber = inline.subarray(first, first + 2);
  const valueAt = first + 6 + inline.readInt32BE(first + 2);
  const value = inline.subarray(valueAt, valueAt + 4 + inline.readInt32BE(valueAt));

  mkdirSync(folder);
  const file = join(folder, STATE_FILE);
  writeFileSync(file, inline.subarray(0, first));
  const count = Math.ceil(size / KEY_GROUPS / entryOf(0, 0, value).length);
  const offsets = [];
  let written = first;
  for (let group = 0; group < KEY_GROUPS; group++) {
    const bytes = Buffer.concat([stateNumber, groupOf(group, count, value), number(0xffff, 2)]);
    appendFileSync(file, bytes);
    offsets.push(number(written, 8));
    written += bytes.length;
  }
  const handle = [
    number(RELATIVE_FILE_HANDLE, 1),
    number(STATE_FILE.length, 2),
    Buffer.from(STATE_FILE),
    number(written, 8),
  ];
  writeFileSync(
    join(folder, "_metadata"),
    Buffer.concat([
      metadata.subarray(0, offsetsAt),
      ...offsets,
      ...handle,
      metadata.subarray(streamEnd),
    ]),
  );
  return count * KEY_GROUPS;
}

/** A key is its group, a string, and one byte for the namespace. */
function entryOf(group, index, value) {
  const name = nameOf(group, index);
  const key = Buffer.concat([
    number(group, 1),
    number(name.length + 1, 1),
    Buffer.from(name),
    number(0, 1),
  ]);
  return Buffer.concat([number(key.length, 4), key, value]);
}

function nameOf(group, index) {
  return `customer-${String(group * 1e6 + index).padStart(9, "0")}`;
}

function groupOf(group, count, value) {
  const entry = entryOf(group, 0, value);
  const bytes = Buffer.alloc(count * entry.length, entry);
  for (let index = 0; index < count; index++)
    bytes.write(nameOf(group, index), index * entry.length + 6, "latin1");
  bytes[(count - 1) * entry.length + 4] |= LAST_OF_STATE;
  return bytes;
}
