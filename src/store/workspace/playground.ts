import { create } from "zustand";
import type { Scenario } from "../../engine/format/scenario";
import { FIRST_EXAMPLES } from "../../lessons/examples";
import { isAttempt, type Draft } from "./draft";
import { dismissOutdatedNotice, notify, type FileWarning, type Replacement } from "./notices";
import { edited, rearranged, stepped } from "./revise";
import { newSheet, type Sheet } from "./sheet";
import { openingView } from "./sheet-view";

export type Kind = Scenario["kind"];
export type ScenarioOf<K extends Kind> = Extract<Scenario, { kind: K }>;

export const KINDS = ["state", "registry", "statement"] as const satisfies Kind[];

export interface Playground {
  kind: Kind;
  /** What each workspace has open. */
  sheets: Record<Kind, Sheet>;
  /** The id of the sheet that each workspace showed before a lesson took its place. */
  setAside: Partial<Record<Kind, string>>;
}

export const usePlayground = create<Playground>(() => ({
  kind: "state",
  sheets: {
    state: newSheet(FIRST_EXAMPLES.state),
    registry: newSheet(FIRST_EXAMPLES.registry),
    statement: newSheet(FIRST_EXAMPLES.statement),
  },
  setAside: {},
}));

/** Every sheet that this tab has opened, by id and as it was left, for Back to find. */
export const openedSheets = new Map(
  Object.values(usePlayground.getState().sheets).map((sheet) => [sheet.id, sheet]),
);

export function currentSheet({ kind, sheets }: Playground = usePlayground.getState()): Sheet {
  return sheets[kind];
}

export function scenarioOf<K extends Kind>(
  kind: K,
  { sheets }: Playground = usePlayground.getState(),
): ScenarioOf<K> {
  // `show` files each sheet under its scenario's kind.
  return sheets[kind].scenario as ScenarioOf<K>;
}

export function useScenario<K extends Kind>(kind: K): ScenarioOf<K> {
  return usePlayground((playground) => scenarioOf(kind, playground));
}

/** One key of a scenario, for a component that need not be drawn again when another changes. */
export function useScenarioPart<K extends Kind, Key extends keyof ScenarioOf<K>>(
  kind: K,
  key: Key,
): ScenarioOf<K>[Key] {
  return usePlayground((playground) => scenarioOf(kind, playground)[key]);
}

export function switchWorkspace(kind: Kind): void {
  show(usePlayground.getState().sheets[kind]);
}

export function show(sheet: Sheet): void {
  const { kind, lesson } = sheet.scenario;
  const { sheets, setAside } = usePlayground.getState();
  const coversWork = lesson !== undefined && sheets[kind].scenario.lesson === undefined;
  if (sheet.revisions !== currentSheet().revisions) dismissOutdatedNotice();
  openedSheets.set(sheet.id, sheet);
  usePlayground.setState({
    kind,
    sheets: { ...sheets, [kind]: sheet },
    setAside: coversWork ? { ...setAside, [kind]: sheets[kind].id } : setAside,
  });
}

/** A change that leaves every text in its place, such as typing or choosing an option. */
export function editScenario(scenario: Scenario): void {
  show(edited(sheetFor(scenario), scenario));
}

/** A change that moves texts about, and loses none. */
export function rearrangeScenario(scenario: Scenario): void {
  show(rearranged(sheetFor(scenario), scenario));
}

/** A change that discards text, so a notice points to Undo. */
export function replaceScenario(
  scenario: Scenario,
  reason: Replacement,
  warning?: FileWarning,
): void {
  rearrangeScenario(scenario);
  notify({ id: reason, warning, undo: () => show(stepped(currentSheet(), "undo")) });
}

/** Shows an example or a file, on the tab that is in front. It becomes a draft when it is edited. */
export function openScenario(scenario: Scenario): void {
  const { tab, question } = sheetFor(scenario).view;
  openSheet(newSheet(scenario, { view: { ...openingView(scenario, question), tab } }));
}

export function openSheet(sheet: Sheet): void {
  const { id, draft } = sheetFor(sheet.scenario);
  show(sheet);
  if (!draft || draft.isDeleted || isAttempt(draft) || draft.id === sheet.draft?.id) return;
  notify({ id: "opened", undo: () => show(openedSheets.get(id) ?? sheet) });
}

/** The sheet that writes to the draft, if this tab has one, so that no second one overwrites it. */
export function sheetOfDraft({ id, scenario, prediction }: Draft): Sheet {
  const writer = [...openedSheets.values()].findLast(({ draft }) => draft?.own && draft.id === id);
  return writer ?? newSheet(scenario, { draft: { id, own: false }, prediction });
}

export function markDraft(id: string, isDeleted: boolean): void {
  for (const sheet of openedSheets.values()) {
    if (sheet.draft?.id === id) updateSheet({ ...sheet, draft: { ...sheet.draft, isDeleted } });
  }
}

/** Changes a sheet without bringing it to the front. */
export function updateSheet(sheet: Sheet): void {
  openedSheets.set(sheet.id, sheet);
  if (sheetFor(sheet.scenario).id !== sheet.id) return;
  usePlayground.setState(({ sheets }) => ({ sheets: { ...sheets, [sheet.scenario.kind]: sheet } }));
}

function sheetFor({ kind }: Scenario): Sheet {
  return usePlayground.getState().sheets[kind];
}
