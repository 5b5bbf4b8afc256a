import { expect, test } from "vitest";
import { evaluate } from "../../engine/testing/engine";
import { EXAMPLE_GROUPS } from "../../lessons/examples";
import { FieldIndex } from "../../display/field-index";
import { valueLines } from "./value-lines";

async function linesOf({ scenario }) {
  const { records, fields } = await evaluate(scenario);
  const { before, after } = records[0].view;
  return valueLines(before, after, new FieldIndex(fields)).map(
    (line) => `${"  ".repeat(line.depth)}${line.before?.key ?? "-"} ${line.after?.key ?? "-"}`,
  );
}

test("a field that an alias renames shares a line with its new name", async () => {
  const lines = await linesOf(EXAMPLE_GROUPS["avro-state"]["avro-evolve"]);
  expect(lines).toEqual(["sensor sensor", "samples samples", "temp celsius", "- site"]);
});

test("the members of a nested value are indented under it", async () => {
  const lines = await linesOf(EXAMPLE_GROUPS.pojo["nested-class"]);
  expect(lines).toEqual(expect.arrayContaining(["address address", "  fax -", "  - floor"]));
  expect(lines).toHaveLength(6);
});
