import { classType } from "../../jvm/types";
import type { Doubts } from "../restore/doubts";
import type { Snapshot } from "../savepoint/snapshot";
import type { UserCode } from "../source/user-code";
import type { Serializer } from "../source/serializer";
import { Equality } from "./equality";
import { KryoStructure } from "./kryo-structure";

/** What only the old classes can tell, since a savepoint has nothing of it. */
export class Hazards {
  readonly kryo: KryoStructure;
  readonly equality: Equality;

  constructor(
    private readonly before: UserCode,
    after: UserCode,
  ) {
    this.kryo = new KryoStructure(before, after);
    this.equality = new Equality(before, after);
  }

  /** `origins` gives the old side's serializer for each snapshot. */
  doubts(origins: Map<Snapshot, Serializer>): Doubts {
    const { kryo, before } = this;
    return {
      about: (saved) => {
        const serializer = origins.get(saved);
        return serializer !== undefined && this.isDoubted(serializer);
      },
      kryoLayout: (className) => kryo.readingOf(classType(className)).change,
      kryoCode: (className) => kryo.codeWithin(classType(className)).change,
      binaryName: (className) => before.program.find(className)?.binaryName ?? className,
    };
  }

  private isDoubted(serializer: Serializer): boolean {
    if (this.equality.mergingUnder(serializer).change !== "same") return true;
    if (serializer.kind !== "kryo") return false;
    // A collection's own class is not among a value's, so its code is found by the declared type.
    return (
      this.kryo.codeWithin(serializer.type).change !== "same" ||
      this.kryo.hidesContent(serializer.type)
    );
  }
}
