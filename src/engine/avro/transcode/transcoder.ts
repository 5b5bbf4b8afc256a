import { LIMITS } from "../../format/limits";
import { defaultOf } from "../defaults";
import { Planner, type RecordStep, type Step } from "../resolve/plan";
import type { ArraySchema, AvroSchema, EnumSchema, MapSchema, UnionSchema } from "../schema";
import { avroBytes } from "../values/encode";
import { GIVE_UP, type Input, type Output } from "./cursors";
import { copySized, enumTranscode, scalarTranscode, type Transcode } from "./scalars";

/** What is done for one field, and the field's position in the reader, unless it is dropped. */
interface FieldTask {
  run: Transcode;
  position?: number;
}

/** Follows a plan from bytes straight to bytes, making no values on the way. */
export class Transcoder {
  private readonly root: Transcode;
  private readonly records = new Map<RecordStep, Transcode>();
  /** Plans how to read a dropped field as itself, which is how it is passed over. */
  private readonly planner = new Planner();

  constructor(plan: Step, writer: AvroSchema) {
    this.root = this.compile(plan, writer);
  }

  /** Rewrites the next record. For one that fails or is odd, it moves neither side, and says no. */
  tryRecord(input: Input, output: Output): boolean {
    const { position } = input;
    const { length } = output;
    try {
      this.root(input, output);
      return true;
    } catch (error) {
      if (error !== GIVE_UP) throw error;
      input.position = position;
      input.depth = 0;
      output.length = length;
      return false;
    }
  }

  private compile(step: Step, writer: AvroSchema): Transcode {
    switch (step.kind) {
      case "error":
        return giveUp;
      case "scalar":
        return scalarTranscode(writer, step.reader);
      case "enum":
        return enumTranscode(writer as EnumSchema, step.reader);
      case "container": {
        const { kind, element } = writer as ArraySchema | MapSchema;
        return blocks(kind === "map", this.compile(step.element, element));
      }
      case "from-union": {
        const branches = (writer as UnionSchema).branches.map((type, index) =>
          this.compile(step.branches[index] as Step, type),
        );
        return (input, output) => (branches[input.int()] ?? giveUp)(input, output);
      }
      case "into-union": {
        const inner = this.compile(step.step, writer);
        return (input, output) => {
          output.int(step.branch);
          inner(input, output);
        };
      }
      case "record":
        return step.missing ? giveUp : (this.records.get(step) ?? this.record(step));
    }
  }

  /** A record is compiled when the first is met, which is what ends a recursive type. */
  private record(step: RecordStep): Transcode {
    let runs: Transcode[] | undefined;
    const record: Transcode = (input, output) => {
      runs ??= inReaderOrder(this.fieldTasks(step));
      if (++input.depth > LIMITS.depth) giveUp();
      for (const run of runs) run(input, output);
      input.depth--;
    };
    this.records.set(step, record);
    return record;
  }

  /** In the order of the writer's fields, with each default before the field that follows it. */
  private fieldTasks({ writer, reader, sources }: RecordStep): FieldTask[] {
    const targets = new Map([...sources].map(([field, source]) => [source.position, field]));
    const unwritten = reader.fields.filter((field) => !sources.has(field)).toReversed();
    const tasks: FieldTask[] = [];
    const addDefaultsUpTo = (end: number): void => {
      for (let next = unwritten.at(-1); next && next.position < end; next = unwritten.at(-1)) {
        const bytes = avroBytes(next.type, defaultOf(next) ?? null);
        tasks.push({ run: constant(bytes), position: next.position });
        unwritten.pop();
      }
    };
    for (const { type, position } of writer.fields) {
      const target = targets.get(position);
      const step = (target && sources.get(target)?.step) ?? this.planner.plan(type, type);
      const run = this.compile(step, type);
      addDefaultsUpTo(target?.position ?? 0);
      tasks.push(target ? { run, position: target.position } : { run: discarded(run) });
    }
    addDefaultsUpTo(Infinity);
    return tasks;
  }
}

/** Only the stretch from the first field that is out of its place to the last is written twice. */
function inReaderOrder(tasks: FieldTask[]): Transcode[] {
  const runs = tasks.map(({ run }) => run);
  const written = tasks.filter(({ position }) => position !== undefined);
  const moved = new Set(written.filter(({ position }, index) => position !== index));
  if (moved.size === 0) return runs;
  const start = tasks.findIndex((task) => moved.has(task));
  const end = tasks.findLastIndex((task) => moved.has(task)) + 1;
  return runs.toSpliced(start, end - start, reordered(tasks.slice(start, end)));
}

function reordered(tasks: FieldTask[]): Transcode {
  const order = tasks
    .flatMap(({ position }, index) => (position === undefined ? [] : { position, index }))
    .toSorted((a, b) => a.position - b.position)
    .map(({ index }) => index);
  const noBounds = Array.from({ length: tasks.length + 1 }, () => 0);
  return (input, output) => {
    // Copied at its full size, since an array that grows costs more than the fields do.
    const bounds = noBounds.slice();
    let next = 0;
    for (const { run } of tasks) {
      bounds[next++] = output.length;
      run(input, output);
    }
    bounds[next] = output.length;
    output.reorder(bounds, order);
  };
}

function blocks(hasKeys: boolean, element: Transcode): Transcode {
  return (input, output) => {
    if (++input.depth > LIMITS.depth) giveUp();
    for (let count = input.int(); count !== 0; count = input.int()) {
      // A negative count is followed by the block's size in bytes.
      if (count < 0) input.skipLong();
      const items = Math.abs(count);
      input.itemsLeft -= items;
      if (input.itemsLeft < 0) giveUp();
      output.int(items);
      for (let index = 0; index < items; index++) {
        if (hasKeys) copySized(input, output);
        element(input, output);
      }
    }
    output.int(0);
    input.depth--;
  };
}

function constant(bytes: Uint8Array): Transcode {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return (_, output) => output.copyRun(view, 0, bytes.length);
}

function discarded(run: Transcode): Transcode {
  return (input, output) => {
    const { length } = output;
    run(input, output);
    output.length = length;
  };
}

function giveUp(): never {
  throw GIVE_UP;
}
