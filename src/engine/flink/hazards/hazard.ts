import { LIBRARY_CLASSES } from "../../java/library";
import type { JavaClass } from "../../java/model";
import { isJdkClass } from "../../jvm/jdk";
import type { ClassType, JavaType } from "../../jvm/types";
import { memoized } from "../../util/memo";
import type { Change } from "../restore/doubts";
import type { UserCode } from "../source/user-code";
import { TypeGraph } from "../source/type-graph";

/** A change that Flink's check cannot see, and the classes that have it or may have it. */
export interface Hazard {
  change: Change;
  classNames: string[];
}

export const NO_HAZARD: Hazard = { change: "same", classNames: [] };

export function hazardOf(change: Change, className: string): Hazard {
  return change === "same" ? NO_HAZARD : { change, classNames: [className] };
}

/** A known change outweighs a doubt. */
const WORST_FIRST = ["changed", "cannot-tell"] as const;

export function worstHazard(hazards: Hazard[]): Hazard {
  for (const change of WORST_FIRST) {
    const names = hazards.flatMap((each) => (each.change === change ? each.classNames : []));
    if (names.length > 0) return { change, classNames: [...new Set(names)] };
  }
  return NO_HAZARD;
}

/** Compares a class's two sources. Where one is absent, nobody can tell. */
export function compareSources(
  className: string,
  [before, after]: [UserCode, UserCode],
  differ: (was: JavaClass, is: JavaClass) => boolean,
): Hazard {
  if (isJdkClass(className) || LIBRARY_CLASSES.has(className)) return NO_HAZARD;
  const [was, is] = [before, after].map(({ program }) => program.classes.get(className));
  if (!was || !is || before.isDrafted) return hazardOf("cannot-tell", className);
  return hazardOf(differ(was, is) ? "changed" : "same", className);
}

/** Finds one kind of hazard in all the old classes that a value of a type can hold. */
export type HazardSearch = (type: JavaType) => Hazard;

export function searchFor(examine: (type: ClassType) => Hazard, before: UserCode): HazardSearch {
  const hazardAt = memoized(examine);
  const searches = WORST_FIRST.map((change): HazardSearch => {
    const graph = new TypeGraph(before.program, (type) =>
      hazardAt(type).change === change ? hazardAt(type).classNames : [],
    );
    return (type) => ({ change, classNames: graph.within(type) });
  });
  return (type) => worstHazard(searches.map((search) => search(type)));
}
