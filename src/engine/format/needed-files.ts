import type { Report } from "./reports";
import type { Scenario } from "./scenario";
import type { StateSide } from "./state-scenario";

/**
 * The scenario with only the files that its answer needs, so that a link to a large folder stays
 * short. It gives the same verdict and findings. If every file is needed, it is the scenario itself.
 */
export function withNeededFiles(scenario: Scenario, report: Report): Scenario {
  const needed = report.kind === "state" && report.verdict !== "invalid" && report.needed;
  if (scenario.kind !== "state" || !needed || needed.new.length === 0) return scenario;
  const narrowed = (side: "old" | "new"): StateSide => ({
    ...scenario[side],
    files: needed[side].flatMap((index) => scenario[side].files[index] ?? []),
  });
  const [old, now] = [narrowed("old"), narrowed("new")];
  const count = scenario.old.files.length + scenario.new.files.length;
  return old.files.length + now.files.length < count ? { ...scenario, old, new: now } : scenario;
}
