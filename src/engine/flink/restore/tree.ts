import type { ClassLoader } from "../savepoint/class-loader";
import { producedClass, subclassesWithin, type Snapshot } from "../savepoint/snapshot";
import type { Action } from "./action";
import { Resolver } from "./resolver";
import type { Setting } from "../savepoint/setting";

/** The tree of actions for one serializer of a state, and those for its POJOs' subclasses. */
export class RestoreTree {
  readonly resolver: Resolver;
  readonly root: Action;
  /** The subclasses that the savepoint's snapshot names, by their names. */
  readonly remembered: Map<string, Snapshot>;
  private readonly subclassActions = new Map<string, Action>();

  /**
   * Which subclasses a job has stored depends on its data, so a predicted savepoint names none.
   * `predictSubclass` gives the snapshot that one would have.
   */
  constructor(
    readonly setting: Setting,
    readonly classes: ClassLoader,
    private readonly predictSubclass: (className: string) => Snapshot | undefined,
  ) {
    const { old: saved, new: declared } = setting;
    this.resolver = new Resolver(classes, declared.release);
    // Nothing fits a new type of which Flink cannot derive a serializer.
    this.root =
      declared.underivable === undefined
        ? this.resolver.resolve(saved.snapshot, declared.snapshot)
        : this.resolver.resolve(saved.snapshot, undefined, "", "mismatch");
    const subclasses = subclassesWithin(saved.snapshot);
    this.remembered = new Map(subclasses.map((each) => [producedClass(each), each]));
  }

  readonly savedSubclass = (className: string): Snapshot | undefined =>
    this.remembered.get(className) ?? this.predictSubclass(className);

  /** Nothing if the subclass's old layout is not known. */
  subclass(className: string, path: string): Action | undefined {
    const saved = this.savedSubclass(className);
    if (!saved) return undefined;
    const { classes } = this;
    const key = `${className} ${path}`;
    const declared = classes.lacks(className) ? undefined : classes.serializerOf(className);
    const action = this.subclassActions.get(key) ?? this.resolver.resolve(saved, declared, path);
    this.subclassActions.set(key, action);
    return action;
  }

  /** The heap has no old layout, and reads a subclass as the new code has it. */
  subclassOnHeap(className: string, path: string): Action | undefined {
    const action = this.subclass(className, path);
    if (!action?.declared || action.compatibility === "as-is") return action;
    return this.resolver.resolve(action.declared, action.declared, path);
  }
}
