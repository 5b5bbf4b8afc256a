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
        return nested(blocks(kind === "map", this.compile(step.element, element)));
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
    let run: Transcode | undefined;
    const record = nested((input, output) => {
      run ??= inReaderOrder(this.fieldTasks(step));
      run(input, output);
    });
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
        tasks.push({ run: (_, output) => output.copy(bytes), position: next.position });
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

function inReaderOrder(tasks: FieldTask[]): Transcode {
  const runs = tasks.map(({ run }) => run);
  const order: number[] = [];
  tasks.forEach(({ position }, index) => {
    if (position !== undefined) order[position] = index;
  });
  if (order.every((index, position) => index > (order[position - 1] ?? -1))) {
    return (input, output) => {
      for (const run of runs) run(input, output);
    };
  }
  return (input, output) => {
    const bounds = [output.length];
    for (const run of runs) {
      run(input, output);
      bounds.push(output.length);
    }
    output.reorder(bounds, order);
  };
}

function blocks(hasKeys: boolean, element: Transcode): Transcode {
  return (input, output) => {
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
  };
}

function nested(run: Transcode): Transcode {
  return (input, output) => {
    if (++input.depth > LIMITS.depth) giveUp();
    run(input, output);
    input.depth--;
  };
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
