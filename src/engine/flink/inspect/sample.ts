import { InputError } from "../../format/diagnostic";
import { LIMITS } from "../../format/limits";
import type { StateSample, Unread } from "../../format/stored";
import { groupBy } from "../../util/group-by";
import { memoized } from "../../util/memo";
import type { Release } from "../releases";
import type { ListedState } from "../savepoint/listing";
import type { Entry } from "../savepoint/reader/entry";
import type { StateLayout } from "../savepoint/reader/layout";
import { entriesOf, whyNoEntries } from "../savepoint/reader/records";
import type { StateFile, StoredOperator } from "../savepoint/reader/structure";
import { isKeyed, stateKey } from "../savepoint/savepoint";
import { StoredJson } from "./stored-json";

const MB = 1024 * 1024;
/** The bytes that all operators together may be searched through, for states with few records. */
const SEARCH_BUDGET = 48 * MB;
/** This much is read in any case, so that a small state gets its size. */
const LEAST_READ = MB / 2;
/** An entry without a length has to be decoded to be passed, which takes about this much longer. */
const UNFRAMED_COST = 16;
/** Characters of one state's records. */
const LARGEST_SAMPLE = MB;

/** The first records of each state. Throws an `InputError`. */
export async function sampleStates(
  stored: StoredOperator[],
  states: ListedState[],
  release: Release,
): Promise<StateSample[]> {
  const large = stored.filter(({ operator: { size = 0 } }) => size > LEAST_READ);
  const budget = Math.max(LEAST_READ, SEARCH_BUDGET / Math.max(1, large.length));
  const byOperator = groupBy(states, ({ operator }) => operator);
  const samples: StateSample[] = [];
  for (const each of stored) {
    // An operator's keyed states are mixed in its files, while each other state has a place of its own.
    const groups = groupBy(byOperator.get(each.operator) ?? [], (state) =>
      isKeyed(state.kind) ? "keyed" : state,
    );
    for (const group of groups.values()) {
      const samplers = new Map(
        group.map((state) => [stateKey(state), new Sampler(state, release)]),
      );
      const sawAll = await fill(samplers, each, budget);
      samples.push(
        ...[...samplers.values()].map((sampler) =>
          sampler.finish(whyNoEntries(each, sampler.state), sawAll),
        ),
      );
    }
  }
  return samples;
}

/** Says whether it came past every entry of these states. */
async function fill(
  samplers: Map<string, Sampler>,
  { operator, files }: StoredOperator,
  budget: number,
): Promise<boolean> {
  const samplerOf = memoized(({ state }: StateLayout) => samplers.get(stateKey(state)));
  const isSated = (sampler: Sampler): boolean => sampler.isFull || sampler.state.kind === "timers";
  let spent = 0;
  try {
    for (const file of files) {
      const cost = file.isHeap || file.handle.kind === "operator" ? UNFRAMED_COST : 1;
      for await (const entries of entriesOf(
        file,
        operator.maxParallelism,
        (layout) => !!samplerOf(layout),
      )) {
        if (spent > budget || (spent > LEAST_READ && [...samplers.values()].every(isSated)))
          return false;
        for (const entry of entries) {
          samplerOf(entry.layout)?.add(entry, file);
          spent += cost * (entry.size ?? 0);
        }
      }
    }
    return true;
  } catch (error) {
    // Such a record is no fault of the savepoint's, and the structure still answers the question.
    if (error instanceof InputError && error.diagnostics[0].id === "savepoint/record-too-large")
      return false;
    throw error;
  }
}

class Sampler {
  private readonly records: StateSample["records"] = [];
  private readonly unread = new Map<string, Unread>();
  private readonly writers = new Map<StateLayout, StoredJson>();
  /** The records, and the entries that were not read. */
  private taken = 0;
  private textSize = 0;
  private size = 0;
  private hasMore = false;

  constructor(
    readonly state: ListedState,
    private readonly release: Release,
  ) {}

  get isFull(): boolean {
    return this.taken >= LIMITS.viewedRecords || this.textSize > LARGEST_SAMPLE;
  }

  add(entry: Entry, { header }: StateFile): void {
    const { layout } = entry;
    this.size += entry.size ?? NaN;
    if (!this.admits()) return;
    const elements = entry.read();
    if (!Array.isArray(elements)) {
      this.taken++;
      this.unread.set(JSON.stringify(elements), elements);
      return;
    }
    const writer = this.writers.get(layout) ?? new StoredJson(layout, header.key, this.release);
    this.writers.set(layout, writer);
    for (const element of elements) {
      if (!this.admits()) return;
      const record = writer.record(element);
      this.records.push(record);
      this.taken++;
      this.textSize += record.text?.length ?? 0;
    }
  }

  finish(elsewhere: Unread | undefined, sawAll: boolean): StateSample {
    const unread = [...(elsewhere ? [elsewhere] : []), ...this.unread.values()];
    const isMeasured = sawAll && !elsewhere && !Number.isNaN(this.size);
    return {
      state: this.state.id,
      records: this.records,
      isWhole: sawAll && !this.hasMore && unread.length === 0,
      size: isMeasured ? this.size : undefined,
      unread,
    };
  }

  /** Whether there is room for one more. If not, it notes that the state has more than are taken. */
  private admits(): boolean {
    this.hasMore ||= this.isFull;
    return !this.hasMore;
  }
}
