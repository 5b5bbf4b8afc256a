import { expect, test } from "vitest";
import { linkTo, readLink, readScenario } from "../../engine";
import { stateExample } from "../../engine/rules/example";
import { openingView, readView, viewForLink } from "./sheet-view";

const scenario = readScenario(stateExample("class A {}", "class B {}"));
const opening = openingView(scenario);

test("a link carries only what differs from the opening view, beside an untouched scenario", async () => {
  expect(viewForLink(opening, scenario)).toBeUndefined();
  const view = { ...opening, tab: "bytes", openFile: { new: 2 } };
  const link = await readLink(await linkTo(scenario, "", viewForLink(view, scenario)));
  expect(link).toEqual({ scenario, view: { tab: "bytes", openFile: { new: 2 } } });
  expect(readView(link.view, scenario)).toEqual(view);
});

test("keys that are unknown or unsound are passed over, and the others kept", () => {
  const given = { showsDiff: true, question: "later", openFile: { new: -1 }, later: 1 };
  expect(readView(given, scenario)).toEqual({ ...opening, showsDiff: true });
  expect(readView("bytes", scenario)).toEqual(opening);
});
