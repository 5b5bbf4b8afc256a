import { classType } from "../../jvm/types";
import type { Change, Doubts } from "../restore/doubts";
import type { Snapshot } from "../savepoint/snapshot";
import type { UserCode } from "../source/user-code";
import type { Serializer } from "../source/serializer";
import { Equality } from "./equality";
import { KryoStructure } from "./kryo-structure";

/** What only the old classes can tell, since a savepoint has nothing of it. */
export class Hazards implements Doubts {
  readonly kryo: KryoStructure;
  readonly equality: Equality;

  /** `origins` gives the old side's serializer for each snapshot. */
  constructor(
    private readonly before: UserCode,
    after: UserCode,
    private readonly origins: Map<Snapshot, Serializer>,
  ) {
    this.kryo = new KryoStructure(before, after);
    this.equality = new Equality(before, after);
  }

  about(saved: Snapshot): boolean {
    const serializer = this.origins.get(saved);
    if (!serializer) return false;
    if (this.equality.mergingUnder(serializer).change !== "same") return true;
    if (serializer.kind !== "kryo") return false;
    // A collection's own class is not among a value's, so its code is found by the declared type.
    const { type } = serializer;
    return this.kryo.codeWithin(type).change !== "same" || this.kryo.hidesContent(type);
  }

  readonly kryoLayout = (name: string): Change => this.kryo.readingOf(classType(name)).change;
  readonly kryoCode = (name: string): Change => this.kryo.codeWithin(classType(name)).change;

  binaryName(className: string): string {
    return this.before.program.find(className)?.binaryName ?? className;
  }
}
