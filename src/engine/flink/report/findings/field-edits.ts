import type { FieldRow } from "../../../format/field-map";
import { guessRenames, type Unmatched } from "../../../util/renames";
import { boxedName, simpleName, typeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { placeOf, type Inquiry } from "../../inquiry";
import type { PojoPlan } from "../../restore/pojo-plan";
import type { Slot } from "../../source/serializer";
import { sampleOf } from "../../source/values/sample";
import { quote, viewOf } from "../../source/values/view";
import { noteDropped } from "./dropped";
import { oneSidedRow, rowOf } from "../rows";

type Edited = Unmatched & { slot: Slot };

/** The slots as the search for renames sees them. `all` are the fields of their class. */
export function positioned(slots: Slot[], all: Slot[]): Edited[] {
  if (slots.length === 0) return [];
  const positions = new Map(all.map((slot, position) => [slot, position]));
  return slots.map((slot) => {
    const { type } = slot.serializer;
    const text = type.kind === "primitive" ? boxedName(type) : typeText(type);
    return { slot, name: slot.name, type: text, position: positions.get(slot) ?? 0 };
  });
}

/** Words and draws the fields that are on one side only. To Flink a rename is one of each. */
export class FieldEdits {
  constructor(
    private readonly plan: PojoPlan | undefined,
    private readonly inquiry: Inquiry,
    private readonly rows: Map<Slot, FieldRow>,
  ) {}

  note(removed: Edited[], added: Edited[]): void {
    const { inquiry } = this;
    const addedByName = new Map(added.map((each) => [each.name, each]));
    const removedNames = new Set(removed.map(({ name }) => name));
    const renames = guessRenames(
      removed.filter(({ name }) => !addedByName.has(name)),
      added.filter(({ name }) => !removedNames.has(name)),
    );
    for (const each of removed) {
      const { slot } = each;
      const successor = (addedByName.get(each.name) ?? renames.get(each))?.slot;
      if (successor) this.replaced(slot, successor);
      else {
        this.rows.set(slot, oneSidedRow(slot, "old", inquiry.before.program));
        inquiry.add(finding("pojo/field-removed", placeOf(slot, undefined), { path: slot.path }));
      }
      noteDropped(slot, inquiry);
    }
    for (const { slot } of added.filter((each) => !this.rows.has(each.slot))) {
      this.rows.set(slot, oneSidedRow(slot, "new", inquiry.after.program));
      inquiry.add(
        finding("pojo/field-added", placeOf(undefined, slot), {
          path: slot.path,
          ...this.startOf(slot),
        }),
      );
    }
  }

  private replaced(before: Slot, after: Slot): void {
    const { inquiry } = this;
    const isMoved = before.name === after.name;
    const insides = [
      ...oneSidedRow(before, "old", inquiry.before.program).children,
      ...oneSidedRow(after, "new", inquiry.after.program).children,
    ];
    const row = rowOf(isMoved ? "dropped" : "renamed", before, after, isMoved ? [] : insides);
    this.rows.set(before, row).set(after, row);

    const place = placeOf(before, after);
    const start = this.startOf(after);
    if (isMoved) {
      const [from = "", to = ""] = [before, after].map(({ field }) =>
        simpleName(field?.owner.name ?? ""),
      );
      inquiry.add(finding("pojo/field-moved", place, { path: after.path, from, to, ...start }));
    } else {
      const { type } = before.serializer;
      const sample = sampleOf(type, before.name, 0, inquiry.before);
      const lost = quote(viewOf(sample, type, before.path, inquiry.before.program));
      inquiry.add(
        finding("pojo/field-renamed", place, { from: before.path, to: after.path, lost, ...start }),
      );
    }
  }

  /** What a new field holds in a restored object. */
  private startOf({ name, path, serializer }: Slot): { value: string; isComputed: boolean } {
    const fresh = this.plan?.fresh.get(name) ?? null;
    const view = viewOf(fresh, serializer.type, path, this.inquiry.after.program);
    return { value: quote(view), isComputed: view.kind === "computed" };
  }
}
