import { Hazards } from "../hazards/hazards";
import { RestoreTree } from "../restore/tree";
import { SourceClassLoader } from "../source/class-loader";
import type { UserCode } from "../source/user-code";
import type { StateChange } from "../source/declared-state";
import { subclassSerializer } from "../source/extraction";
import { subclassSnapshot } from "../source/predict";
import type { Slot } from "../source/serializer";
import { allPairs, pairUp, type Pair } from "./pair";

/** A subclass of the old side whose objects may stand where a POJO is declared. */
export interface SubclassPair {
  name: string;
  /** The first place at which it can be stored. */
  declared: Pair;
  pair: Pair;
}

/** One state's tree of actions, beside the source of both sides. It knows nothing of any record. */
export class Comparison {
  readonly before: UserCode;
  readonly after: UserCode;
  readonly classes: SourceClassLoader;
  readonly tree: RestoreTree;
  readonly root: Pair;
  readonly subclasses: SubclassPair[] = [];
  /** All pairs of the type itself, and then those of its subclasses. */
  readonly pairs: Pair[];
  readonly hazards: Hazards;

  constructor(readonly change: StateChange) {
    const before = change.old.code;
    this.before = before;
    this.after = change.new.code;
    this.classes = new SourceClassLoader(this.after, before.program);
    this.tree = new RestoreTree(change, this.classes, (name) =>
      before.isDrafted ? undefined : subclassSnapshot(name, before),
    );
    this.root = pairUp(this.tree.root, change.old.root, change.new.root);
    this.pairs = allPairs(this.root);
    this.pairSubclasses();
    const origins = new Map(this.pairs.map((pair) => [pair.action.saved, pair.before.serializer]));
    this.hazards = new Hazards(before, this.after, origins);
  }

  /** A subclass's own fields can have subclasses too, so the list grows as it is gone through. */
  private pairSubclasses(): void {
    const seen = new Set<string>();
    for (const declared of this.pairs) {
      const { action } = declared;
      const { path } = declared.before;
      if (action.kind !== "pojo" || this.classes.lacks(action.saved.className)) continue;
      for (const { name } of this.before.program.subclassesOf(action.saved.className)) {
        const subclass = seen.has(name) ? undefined : this.tree.subclass(name, path);
        seen.add(name);
        if (!subclass) continue;
        const after = subclass.declared && subclassSlot(name, path, this.after);
        const pair = pairUp(subclass, subclassSlot(name, path, this.before), after);
        this.subclasses.push({ name, declared, pair });
        for (const inner of allPairs(pair)) this.pairs.push(inner);
      }
    }
  }
}

export function subclassSlot(name: string, path: string, code: UserCode): Slot {
  const range = code.program.find(name)?.range;
  return { name, path, range, serializer: subclassSerializer(name, code) };
}
