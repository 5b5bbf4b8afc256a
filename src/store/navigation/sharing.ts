import { withNeededFiles } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import { SIDES } from "../../display/field-index";
import { hasManyFiles } from "../results/long-runs";
import { settledReport, type ValidReport } from "../results/results";
import type { SharedFiles } from "../workspace/notices";
import { currentSheet } from "../workspace/playground";
import type { Sheet } from "../workspace/sheet";
import { linkOf, shareLink } from "./address";

type Shown = Pick<Sheet, "scenario" | "view">;

/** What Share hands out. */
export interface Shared {
  scenario: Scenario;
  link: string;
  /** Set where files were left out. */
  files?: SharedFiles;
}

/** A link that lacks files stays out of the address bar, where a reload would take it for the whole. */
export async function share(): Promise<Shared> {
  const report = hasManyFiles(currentSheet().scenario) ? await settledReport() : undefined;
  const whole = currentSheet();
  const needed = withOnlyNeeded(whole, report);
  const { scenario } = needed;
  if (scenario === whole.scenario) return { scenario, link: await shareLink() };
  const files = { kept: fileCount(scenario), total: fileCount(whole.scenario) };
  return { scenario, link: await linkOf(needed), files };
}

/** Of a large folder, the files that the answer needs. Those in front stay there, if they are among them. */
export function withOnlyNeeded(
  { scenario: whole, view }: Shown,
  report: ValidReport | undefined,
): Shown {
  const scenario = report && hasManyFiles(whole) ? withNeededFiles(whole, report) : whole;
  if (scenario === whole || scenario.kind !== "state" || whole.kind !== "state")
    return { scenario, view };
  const inFront = SIDES.flatMap((side) => {
    const front = whole[side].files[view.openFile[side] ?? -1];
    const index = front ? scenario[side].files.indexOf(front) : -1;
    return index === -1 ? [] : [[side, index] as const];
  });
  return { scenario, view: { ...view, openFile: Object.fromEntries(inFront) } };
}

function fileCount(scenario: Scenario): number {
  return scenario.kind === "state" ? scenario.old.files.length + scenario.new.files.length : 0;
}
