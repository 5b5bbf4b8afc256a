import * as v from "valibot";
import { chosenGuide, guideView, showGuide } from "../guide/guide";
import { KINDS, openedSheets, usePlayground, type Kind } from "../workspace/playground";
import type { Sheet } from "../workspace/sheet";

/**
 * What an entry of the browser's history shows. It names its sheets and does not copy them, so going
 * back to one never takes back an edit.
 */
export const place = v.object({
  kind: v.picklist(KINDS),
  sheets: v.object({ state: v.string(), registry: v.string(), statement: v.string() }),
  setAside: v.record(v.picklist(KINDS), v.string()),
  guide: v.optional(guideView),
});

export type Place = v.InferOutput<typeof place>;

export function currentPlace(): Place {
  const { kind, sheets, setAside } = usePlayground.getState();
  const { state, registry, statement } = sheets;
  const ids = { state: state.id, registry: registry.id, statement: statement.id };
  return { kind, sheets: ids, setAside, guide: chosenGuide() };
}

export function sheetIdsOf({ sheets, setAside }: Place): string[] {
  return [...Object.values(sheets), ...Object.values(setAside)];
}

/** Tells whether this tab has the place's sheets. One that was duplicated from another does not. */
export function showPlace({ kind, sheets: ids, setAside, guide }: Place): boolean {
  const find = (each: Kind): Sheet | undefined => openedSheets.get(ids[each]);
  const [state, registry, statement] = [find("state"), find("registry"), find("statement")];
  if (!state || !registry || !statement) return false;
  usePlayground.setState({ kind, sheets: { state, registry, statement }, setAside });
  showGuide(guide);
  return true;
}
