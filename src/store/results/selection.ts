import type { DOMAttributes } from "react";
import { create } from "zustand";
import type { FieldRow } from "../../engine/format/field-map";
import { refOf, SIDES, type FieldIndex, type FieldRef } from "../../display/field-index";
import { revealRanges } from "../workspace/view";

/** The one selection, which the editors, the map, the findings, the records and the bytes share. */
interface Selection {
  /** Chosen by a click, a key or the text cursor. */
  selected?: FieldRef;
  /** Under the pointer. It outshines `selected` for as long as it lasts. */
  pointed?: FieldRef;
  /** The `key` of the operator that is selected in a job. */
  operator?: string;
}

export const useSelection = create<Selection>(() => ({}));

export function pointAt(row: FieldRow | undefined): void {
  update("pointed", row && refOf(row));
}

/**
 * The handlers of an element that lights its field up under the pointer. Not `onPointerEnter`: React
 * makes that from the event of the element that is left, and one that was just redrawn sends none.
 */
export function pointingAt(row: FieldRow | undefined): DOMAttributes<Element> {
  return { onPointerOver: () => pointAt(row), onPointerLeave: () => pointAt(undefined) };
}

export function select(row: FieldRow | undefined): void {
  selectField(row && refOf(row));
}

export function selectField(ref: FieldRef | undefined): void {
  update("selected", ref);
}

/** Selects a field and scrolls both editors to it. */
export function selectAndReveal(row: FieldRow): void {
  select(row);
  revealRanges(SIDES.flatMap((side) => row[side]?.range ?? []));
}

export function selectOperator(key: string | undefined): void {
  useSelection.setState({ operator: key });
}

export function clearSelection(): void {
  useSelection.setState({ selected: undefined, pointed: undefined, operator: undefined });
}

export function useSelectedRow(fields: FieldIndex): FieldRow | undefined {
  return useSelection(({ selected }) => selected && fields.rowOnEitherSide(selected));
}

/** The row that is lit up everywhere. */
export function useLitRow(fields: FieldIndex | undefined): FieldRow | undefined {
  return useSelection(({ pointed, selected }) => {
    const ref = pointed ?? selected;
    return ref && fields?.rowOnEitherSide(ref);
  });
}

/** Whether the lit row is this one or holds it. Only the parts whose answer changes are redrawn. */
export function useIsLit(fields: FieldIndex, row: FieldRow | undefined): boolean {
  return useSelection(({ pointed, selected }) => {
    const ref = pointed ?? selected;
    return (
      ref !== undefined && row !== undefined && fields.isWithin(row, fields.rowOnEitherSide(ref))
    );
  });
}

function update(key: "selected" | "pointed", ref: FieldRef | undefined): void {
  const current = useSelection.getState()[key];
  if (ref?.side !== current?.side || ref?.path !== current?.path) {
    useSelection.setState({ [key]: ref });
  }
}
