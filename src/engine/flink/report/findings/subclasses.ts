import type { Finding } from "../../../format/finding";
import { worstRisk } from "../../../format/risk";
import { isConcrete } from "../../../java/model";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { livesOnHeap } from "../../source/declared-state";
import { subclassSerializer } from "../../source/extraction";
import type { Inquiry } from "../../inquiry";
import { isSubclass } from "../../restore/assignable";
import { allSlots, holds, producedClass, type Slot } from "../../source/serializer";
import { compare } from "./compare";
import type { Compatibility } from "./comparison";
import { kryoChange } from "./kryo-change";
import { noteMerging } from "./merging";

// A POJO serializer stores an object of a subclass under the subclass's name, and Flink's check
// never looks at the subclass. RocksDB remembers its old layout; the heap does not.

/** A subclass in the sources that could be stored at a place, and that has changed. */
export interface ChangedSubclass {
  name: string;
  /** Where its superclass is declared as the type. */
  slot: Slot;
  /** How it compares with its new self, unless it is gone, abstract or no subclass any more. */
  compatibility?: Compatibility;
  /** What that comparison finds, apart from what is told of the superclass. */
  findings: Finding[];
}

export function changedSubclasses(inquiry: Inquiry): ChangedSubclass[] {
  const changed: ChangedSubclass[] = [];
  const seen = new Set<string>();
  const pending = allSlots(inquiry.change.old.root);
  for (const slot of pending) {
    if (!holds(slot, "pojo") || inquiry.after.program.lacks(slot.serializer.javaClass.name))
      continue;
    for (const { name } of inquiry.before.program.subclassesOf(slot.serializer.javaClass.name)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const subclass = examine(name, slot, inquiry);
      if (subclass.compatibility !== "as-is" || subclass.findings.length > 0)
        changed.push(subclass);
      for (const inner of allSlots(slotFor(name, slot, "before", inquiry)).slice(1))
        pending.push(inner);
    }
  }
  return changed;
}

function slotFor(name: string, { path }: Slot, side: "before" | "after", inquiry: Inquiry): Slot {
  const code = inquiry[side];
  return {
    name,
    path,
    range: code.program.find(name)?.range,
    serializer: subclassSerializer(name, code),
  };
}

function examine(name: string, slot: Slot, inquiry: Inquiry): ChangedSubclass {
  const { program } = inquiry.after;
  const javaClass = program.find(name);
  const standsIn =
    javaClass && isConcrete(javaClass) && isSubclass(name, producedClass(slot.serializer), program);
  if (!standsIn) return { name, slot, findings: [] };
  const aside = inquiry.aside();
  const before = slotFor(name, slot, "before", inquiry);
  const after = slotFor(name, slot, "after", inquiry);
  const { compatibility } = compare(before, after, aside);
  noteMerging(before, after, aside);
  const inherited = new Set(
    allSlots(slot)
      .slice(1)
      .map(({ path }) => path),
  );
  for (const { path, serializer } of allSlots(before).filter((each) => !inherited.has(each.path))) {
    const found = serializer.kind === "kryo" && kryoChange([serializer.type], { path }, inquiry);
    if (found) aside.add(found);
  }

  const told = new Set(inquiry.findings.map(({ rule, path }) => `${rule} ${path}`));
  const findings = aside.findings.filter(
    ({ rule, path, warning }) => !warning && !told.has(`${rule} ${path}`),
  );
  return { name, slot, compatibility, findings };
}

/** `stored` are the subclasses that the records hold. Of the others nobody can tell. */
export function noteSubclasses(
  changed: ChangedSubclass[],
  stored: Map<string, string>,
  migrates: boolean,
  inquiry: Inquiry,
): void {
  for (const { name, slot, compatibility, findings } of changed) {
    const place = {
      path: slot.path,
      old: inquiry.before.program.find(name)?.range,
      new: inquiry.after.program.find(name)?.range,
    };
    const isStored = stored.has(name);
    const params = { type: simpleName(name), isStored };
    const doubt = isStored ? {} : { risk: "unknown" as const };
    const harmful = findings.filter(({ risk }) => risk !== "none");
    const paths = (some: Finding[]): string[] => [
      ...new Set(some.map(({ path }) => path || params.type)),
    ];

    if (compatibility === undefined) {
      inquiry.add(finding("subclass/removed", place, params, doubt));
    } else if (livesOnHeap(inquiry.change) && compatibility !== "as-is") {
      inquiry.add(finding("subclass/misread", place, params, doubt));
    } else if (harmful.length > 0) {
      const details = { risk: worstRisk(harmful), ...doubt };
      inquiry.add(
        finding("subclass/changed", place, { ...params, paths: paths(harmful) }, details),
      );
    } else if (!migrates && findings.length > 0) {
      inquiry.add(
        finding("subclass/not-written", place, { ...params, paths: paths(findings) }, doubt),
      );
    }
  }
}
