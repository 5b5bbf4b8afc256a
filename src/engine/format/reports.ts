import type { RegistryReport } from "./registry-report";
import type { InvalidReport } from "./report";
import type { StateReport } from "./state-report";
import type { StatementReport } from "./statement-report";

export type Report = StateReport | RegistryReport | StatementReport | InvalidReport;
