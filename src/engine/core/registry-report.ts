import type { Analysis } from "./report";

export interface RegistryReport extends Analysis {
  kind: "registry";
  verdict: "accepted" | "rejected";
}
