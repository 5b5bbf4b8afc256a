import { create } from "zustand";
import type { Message } from "../../engine/format/message";
import type { Risk } from "../../engine/format/risk";
import type { Scenario } from "../../engine/format/scenario";
import { newDraftId, type Draft } from "./draft";
import { FIRST_EXAMPLES } from "../../lessons/examples";
import { notify, type Replacement } from "./notices";

export type Kind = Scenario["kind"];
export type ScenarioOf<K extends Kind> = Extract<Scenario, { kind: K }>;

export const KINDS = ["state", "registry", "statement"] as const satisfies Kind[];

/** What one workspace has open. */
export interface Sheet {
  scenario: Scenario;
  /** Changes whenever the texts are replaced or rearranged, as opposed to typed in. */
  serial: number;
  /** Absent until the first edit. A tab writes only to drafts of its own, and copies the others. */
  draft?: { id: string; own: boolean };
  /** What the reader expects of a scenario that asks. While it is `pending`, no result is shown. */
  prediction?: Risk | "pending";
}

interface Playground {
  kind: Kind;
  sheets: Record<Kind, Sheet>;
}

let lastSerial = 0;
const ownDraftIds = new Set<string>();

export function newSheet(scenario: Scenario, draft?: Sheet["draft"]): Sheet {
  const prediction = scenario.predict && !draft ? "pending" : undefined;
  return { scenario, draft, prediction, serial: ++lastSerial };
}

export const usePlayground = create<Playground>(() => ({
  kind: "state",
  sheets: {
    state: newSheet(FIRST_EXAMPLES.state),
    registry: newSheet(FIRST_EXAMPLES.registry),
    statement: newSheet(FIRST_EXAMPLES.statement),
  },
}));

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
  usePlayground.setState({ kind });
}

export function show(sheet: Sheet): void {
  const { kind } = sheet.scenario;
  if (sheet.draft?.own) ownDraftIds.add(sheet.draft.id);
  usePlayground.setState(({ sheets }) => ({ kind, sheets: { ...sheets, [kind]: sheet } }));
}

/** A change that leaves every text in its place, such as typing or choosing an option. */
export function editScenario(scenario: Scenario): void {
  const sheet = sheetFor(scenario);
  show({ ...sheet, scenario, draft: ownDraft(sheet) });
}

/** A change that moves texts about, and loses none. */
export function rearrangeScenario(scenario: Scenario): void {
  show(newSheet(scenario, ownDraft(sheetFor(scenario))));
}

/** A change that discards text. It goes into a new draft, so the earlier one can be had back. */
export function replaceScenario(scenario: Scenario, reason: Replacement, warning?: Message): void {
  const previous = sheetFor(scenario);
  show(newSheet(scenario, ownDraft()));
  offerWayBack(previous, reason, warning);
}

/** Shows a link, an example or a file. It becomes a draft only when it is edited. */
export function openScenario(scenario: Scenario, draft?: Sheet["draft"]): void {
  const previous = sheetFor(scenario);
  show(newSheet(scenario, draft));
  if (previous.draft && previous.draft.id !== draft?.id) offerWayBack(previous, "opened");
}

export function openDraft({ id, scenario }: Draft): void {
  openScenario(scenario, { id, own: ownDraftIds.has(id) });
}

function sheetFor({ kind }: Scenario): Sheet {
  return usePlayground.getState().sheets[kind];
}

function ownDraft(sheet?: Sheet): Sheet["draft"] {
  return sheet?.draft?.own ? sheet.draft : { id: newDraftId(), own: true };
}

function offerWayBack({ scenario, draft }: Sheet, reason: Replacement, warning?: Message): void {
  notify({ id: reason, warning, undo: () => show(newSheet(scenario, draft)) });
}
