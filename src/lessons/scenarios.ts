import { fileNameFor } from "../engine";
import type { StateScenario } from "../engine/format/state-scenario";
import { stateChange } from "./examples/example";

export { avroRecord } from "./examples/example";

type Options = Pick<Parameters<typeof stateChange>[1], "role" | "old" | "new">;

export function change(oldText: string, newText: string, options?: Options): StateScenario {
  const fileName = fileNameFor(oldText);
  return stateChange("none", { fileName, oldText, newText, ...options }).scenario;
}

/** The start and the solution of a lesson, from the old text and the two new ones. */
export function stateTask(
  texts: { old: string; start: string; solution: string },
  options?: Options,
): { start: StateScenario; solution: StateScenario } {
  return {
    start: change(texts.old, texts.start, options),
    solution: change(texts.old, texts.solution, options),
  };
}

export function javaClass(name: string, ...members: string[]): string {
  const body = members.join("\n").replace(/^(?=.)/gm, "    ");
  return `package com.example;\n\npublic class ${name} {\n${body}\n}\n`;
}

/** `rest` is any further JSON members, such as a default. */
export function avroField(name: string, type: string, rest?: string): string {
  const typeJson = type.startsWith("[") ? type : `"${type}"`;
  return `{ "name": "${name}", "type": ${typeJson}${rest ? `,\n      ${rest}` : ""} }`;
}

export function optionalField(name: string): string {
  return avroField(name, '["null", "string"]', '"default": null');
}
