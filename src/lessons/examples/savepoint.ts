import type { StateScenario } from "../../engine/format/state-scenario";
import type { Example } from "./example";
import structure from "./shop-savepoint.json" with { type: "json" };

/** The class of the one state in a savepoint that Flink 2.2 wrote, with these fields after the name. */
export function customer(...fields: string[]): string {
  const body = ["String name", ...fields].map((field) => `    public ${field};\n`).join("");
  return `package com.example.shop;\n\npublic class Customer {\n${body}}\n`;
}

export function fromShopSavepoint(customerText: string): StateScenario {
  return {
    version: 1,
    kind: "state",
    old: { files: [], flink: "2.2", savepoint: structure },
    new: { files: [{ name: "Customer.java", text: customerText }], flink: "2.2" },
    role: "value",
    backend: "rocksdb",
  };
}

/** Whether it came with the example, as opposed to one that the user dropped. */
export function isExampleSavepoint(savepoint: object | undefined): boolean {
  return savepoint === structure;
}

/** Whether it has the structure of `shop-savepoint.zip`, which the page ships. */
export function isShopStructure(savepoint: object): boolean {
  return JSON.stringify(savepoint) === JSON.stringify(structure);
}

export const SAVEPOINT_EXAMPLES = {
  "real-savepoint": {
    risk: "changes-data",
    scenario: fromShopSavepoint(
      customer("int orders", "long spentCents", "String lastCoupon", "int points = 100"),
    ),
  },
} satisfies Record<string, Example<StateScenario>>;
