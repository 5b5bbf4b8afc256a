import { expect, test } from "vitest";
import { withAddedTables } from "./added-tables";

const OLD = "CREATE TABLE a (x INT);\nCREATE TABLE gone (x INT);\n";
const NEW = "CREATE TABLE a (x INT, y INT);\n";
const ADDED = "CREATE TABLE IF NOT EXISTS `b c` (x STRING) WITH ('k' = ';');";

test("a table that is typed into Old tables, key by key, arrives whole in New tables", () => {
  let [oldTables, newTables] = [OLD, NEW];
  for (const key of ADDED) {
    newTables = withAddedTables(newTables, oldTables, oldTables + key);
    oldTables += key;
  }
  expect(newTables).toBe(`${NEW}\n${ADDED}\n`);
  expect(withAddedTables(newTables, oldTables, OLD)).toBe(NEW);
});

test("an edit to a table that was changed or dropped stays on its side", () => {
  expect(withAddedTables(NEW, OLD, OLD.replaceAll("INT", "BIGINT"))).toBe(NEW);
});

test("a last statement without its semicolon is closed first", () => {
  const open = "CREATE TABLE a (y INT) -- wider;";
  expect(withAddedTables(open, OLD, ADDED + OLD)).toBe(`${open}\n;\n\n${ADDED}\n`);
});
