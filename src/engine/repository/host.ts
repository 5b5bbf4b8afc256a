import type { StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import type { JavaWasm } from "../java/wasm";
import type { Analyse } from "./check-part";

export interface RepositoryHost {
  analyse: Analyse;
  loadJavaWasm: () => Promise<JavaWasm>;
  /** What is known of the files is kept for the next evaluation. */
  isIncremental?: boolean;
  /** Called for each file that is read outside `analyse`. */
  onRead: () => void;
}

export interface RepositoryAnswer {
  report: StateReport;
  /** The question that the shown state alone comes from: one program, with its releases settled. */
  shown: StateScenario;
}
