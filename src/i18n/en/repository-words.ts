import type { BuildFact, UpgradeFate } from "../../engine/format/repository-report";
import { code } from "./words";

// What the page and the command line both say of a build and of an upgrade.

export function buildFact({ what, value }: BuildFact): string {
  return {
    flink: `Flink ${code(value)}`,
    "flink-avro": code(value),
    encoding: `encoding ${code(value)}`,
  }[what];
}

const fates: Record<UpgradeFate, string> = {
  keeps: "Keeps",
  migrates: "Migrates by itself",
  rewrite: "Must be rewritten",
  unknown: "Cannot be told",
};

export const upgradeWords = {
  title: "Upgrade plan",
  titleFor: (from: string, to: string): string => `Upgrade plan, Flink ${from} to ${to}`,
  fates,
};
