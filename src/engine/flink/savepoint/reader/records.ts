import type { Unread } from "../../../format/stored";
import type { ByteReader } from "../bytes/byte-io";
import type { SubclassSnapshots } from "../bytes/encode";
import { gapOf, isKeyed, stateKey, type SavedState } from "../savepoint";
import { canonicalEntries, type Decoding } from "./canonical";
import type { Entry } from "./entry";
import type { StateLayout } from "./layout";
import { blame, chunksOf, expectThat, parseEach, rangeOf } from "./ranges";
import { unsnap } from "./snappy";
import { recordStarts, type StateFile, type StoredOperator } from "./structure";
import { heapEntries, isBlocking, operatorEntries } from "./unframed";

/** A stretch of a file that is read from its start: a key group, or one operator state. */
interface Run {
  start: number;
  end: number;
  /** The states that it may have entries of. */
  layouts: StateLayout[];
  parser(): (bytes: ByteReader) => Entry | undefined;
}

/** The heap backend writes a key group's number before it, outside the compression. */
const GROUP_NUMBER_SIZE = 4;

/**
 * The entries of a file, a batch at a time. It skips each run in which no state is wanted when its
 * turn comes, but gives the entries of any state from the others. Throws an `InputError`.
 */
export async function* entriesOf(
  file: StateFile,
  maxParallelism: number,
  isWanted: (layout: StateLayout) => boolean,
  subclasses: SubclassSnapshots = () => undefined,
): AsyncGenerator<Entry[]> {
  const { content, header } = file;
  try {
    for (const run of runsOf(file, { header, maxParallelism, subclasses })) {
      if (!run.layouts.some(isWanted)) continue;
      const chunks = chunksOf(rangeOf(content, run.start, run.end));
      const plain = header.isCompressed ? unsnap(chunks) : chunks;
      for await (const entries of parseEach(plain, content.path, run.parser())) {
        yield [...entries, ...hiddenBy(entries.at(-1))];
        if (!run.layouts.some(isWanted)) break;
      }
    }
  } catch (error) {
    blame(content, error);
  }
}

/** Why some entries of a state, or all, are in none of the files that `entriesOf` reads. */
export function whyNoEntries(
  { operator, files }: StoredOperator,
  state: Pick<SavedState, "name" | "kind">,
): Unread | undefined {
  if (isKeyed(state.kind) && files.some(({ handle }) => handle.kind === "rocksdb"))
    return { reason: "native" };
  const gap = gapOf(operator, state);
  return gap && { reason: gap.cause === "changelog" ? "native" : "missing-file" };
}

function hiddenBy(last: Entry | undefined): Entry[] {
  if (!last || !isBlocking(last)) return [];
  return last.hides.map((layout) => ({ layout, read: () => ({ reason: "hidden" }) }));
}

function runsOf({ handle, header, content, isHeap }: StateFile, decoding: Decoding): Run[] {
  const starts = recordStarts(handle);
  if (handle.kind !== "operator") {
    return starts.map((start, at) => ({
      start: isHeap ? start + GROUP_NUMBER_SIZE : start,
      end: starts[at + 1] ?? content.size,
      layouts: header.states,
      parser: () => (isHeap ? heapEntries : canonicalEntries)(decoding),
    }));
  }
  return handle.states.flatMap(({ start, count, ...named }) => {
    const layout = header.states.find(({ state }) => stateKey(state) === stateKey(named));
    expectThat(layout !== undefined);
    if (start === undefined) return [];
    const end = starts.find((other) => other > start) ?? content.size;
    return {
      start,
      end,
      layouts: [layout],
      parser: () => operatorEntries(layout, count, decoding),
    };
  });
}
