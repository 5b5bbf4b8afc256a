import type { Release } from "../../../releases";
import { firstDifference } from "../../../savepoint/same-snapshot";
import { partsOf, snapshotsWithin, type Snapshot } from "../../../savepoint/snapshot";
import { declaredState, type DeclaredState } from "../../declared-state";
import { Draft } from "../../draft";
import { jobClassOf, type ClassLookup } from "./class-lookup";

/** Gives each saved serializer its classes: those of the old source if they fit it, and else drafts. */
export class OldTypes {
  /** Where the old source would have written another snapshot: the type, and the path within it. */
  readonly mismatches: { type: string; path: string }[] = [];

  /** `oldSource` is absent if none was given. */
  constructor(
    private readonly release: Release,
    private readonly hasFlinkAvro: boolean,
    private readonly oldSource?: ClassLookup,
  ) {}

  /** `declared` is what the old source's own descriptor says, if it has one. */
  stateOf(saved: Snapshot, ttl: boolean, declared?: DeclaredState): DeclaredState {
    const predicted =
      declared ?? (namesItsClasses(saved) ? this.oldSource?.stateOf(saved, ttl) : undefined);
    if (predicted && this.fits(predicted, saved)) {
      return { ...predicted, snapshot: saved, ttl, hasFlinkAvro: this.hasFlinkAvro };
    }
    // Each gets a draft of its own: a state that was never used since keeps an earlier form of its class.
    const draft = new Draft([saved], this.release, this.hasFlinkAvro);
    return {
      ...declaredState(draft.serializerOf(saved), draft.code, ttl, undefined),
      snapshot: saved,
    };
  }

  private fits({ snapshot, root }: DeclaredState, saved: Snapshot): boolean {
    const path = firstDifference(snapshot, saved);
    // Source that is incomplete, or makes its serializer out of sight, may well be the right one.
    const isSeen = snapshotsWithin(snapshot).every(
      ({ kind }) => kind !== "missing" && kind !== "custom",
    );
    if (path !== undefined && isSeen) this.mismatches.push({ type: root.name, path });
    return path === undefined;
  }
}

/** A JDK collection under Kryo, or a custom serializer, does not say which classes it holds. */
function namesItsClasses(saved: Snapshot): boolean {
  if (jobClassOf(saved) !== undefined) return true;
  if (saved.kind === "kryo" || saved.kind === "custom") return false;
  return partsOf(saved).every(({ snapshot }) => namesItsClasses(snapshot));
}
