import { compareAvro, type AvroComparison, type AvroSchema } from "../avro";
import { PairMap } from "../avro/memo";
import type { Finding, Place } from "../format/finding";
import type { StateChange } from "./source/declared-state";
import type { Code } from "./source/code";
import { Equality } from "./hazards/equality";
import { KryoStructure } from "./hazards/kryo-structure";
import { PojoPlans } from "./restore/pojo-plan";
import type { Slot } from "./source/serializer";
import type { Witness } from "./source/values/sample";

/** What is worked out once for a change, and shared by the comparison and the rewrite. */
class Knowledge {
  readonly plans: PojoPlans;
  readonly kryo: KryoStructure;
  readonly equality: Equality;
  private readonly avroPairs = new PairMap<Map<string, AvroComparison>>();

  constructor(before: Code, after: Code) {
    this.plans = new PojoPlans(before, after);
    this.kryo = new KryoStructure(before, after);
    this.equality = new Equality(before.program, after.program);
  }

  avro(writer: AvroSchema, reader: AvroSchema, path: string): AvroComparison {
    const byPath =
      this.avroPairs.get(writer, reader) ?? this.avroPairs.set(writer, reader, new Map());
    const comparison = byPath.get(path) ?? compareAvro(writer, reader, { path });
    byPath.set(path, comparison);
    return comparison;
  }
}

/** The analysis of one state as it goes: the rules add what they find. */
export class Inquiry {
  readonly before: Code;
  readonly after: Code;
  readonly findings: Finding[] = [];
  readonly witnesses: Witness[] = [];

  constructor(
    readonly change: StateChange,
    readonly known = new Knowledge(change.old.code, change.new.code),
  ) {
    this.before = change.old.code;
    this.after = change.new.code;
  }

  add(finding: Finding, witness?: Witness): void {
    this.findings.push(finding);
    if (witness) this.witnesses.push(witness);
  }

  /** An inquiry whose findings are kept apart, for a question on the side. */
  aside(): Inquiry {
    return new Inquiry(this.change, this.known);
  }
}

export function placeOf(before: Slot | undefined, after: Slot | undefined): Place {
  return { path: (after ?? before)?.path ?? "", old: before?.range, new: after?.range };
}
