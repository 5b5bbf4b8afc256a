import { LESSONS } from "../../src/lessons";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/playground";

const VISIT_JOB = LESSONS["insert-operator"].start.old.files[0].text;

function jobOf(oldText: string, newText = oldText) {
  const side = (text: string) => ({ files: [{ name: "Job.java", text }] });
  return { kind: "state", old: side(oldText), new: side(newText) };
}

/** Five branches of twelve operators. Each ends in a window, and the last one's uid is given. */
function largeJob(lastUid: string) {
  const branches = ["a", "b", "c", "d", lastUid].map(
    (uid) => `source${".map(n -> n + 1)".repeat(10)}
      .keyBy(n -> n).countWindow(5).sum(0).uid("${uid}").print();`,
  );
  return `import org.apache.flink.streaming.api.datastream.*;
    import org.apache.flink.streaming.api.environment.*;
    public class Job { public static void main(String[] args) throws Exception {
      var env = StreamExecutionEnvironment.getExecutionEnvironment();
      DataStream<Long> source = env.fromSequence(1, 9).uid("numbers");
      ${branches.join("\n")}
      env.execute();
    } }`;
}

test("a filter before an operator without a uid turns it red, and the fix mends it", async ({
  playground,
  page,
}) => {
  await playground.openScenario(jobOf(VISIT_JOB));
  await playground.expectRisk("none");
  const operators = page.getByRole("list", { name: "Graph of the job" }).getByRole("listitem");
  const counter = operators.filter({ hasText: "CountVisits" });
  await expect(counter).toContainText("no uid");
  const warning = playground.findings.locator('[data-rule="job/no-uid"]');
  await expect(warning.getByRole("group", { name: "Fixes" })).toBeVisible();

  await playground.paste("New", VISIT_JOB.replace(".keyBy", ".filter(page -> true)\n.keyBy"));
  await playground.expectRisk("fails");
  await expect(operators).toHaveText([/^pages/, /^filter.*new$/, /id changed/, /^print/]);
  await expect(counter).toHaveAttribute("data-tone", "fails");
  await expectAccessible(page, "the graph", "[data-testid=details]");

  await counter.getByRole("button").first().click();
  await expect(playground.pane("New").locator(".lit-line").first()).toBeVisible();

  const finding = playground.findings.locator('[data-rule="job/id-changed"]');
  await playground
    .button(/then safe$/, finding)
    .first()
    .click();
  await playground.expectRisk("none");
  await expect(playground.code("New")).toContainText("setUidHash");
  await expect(counter).toHaveAttribute("data-tone", "neutral");
});

test("a large job opens on its trouble, reads as a table, and fits a phone", async ({
  playground,
  page,
}) => {
  await playground.openScenario(jobOf(largeJob("e"), largeJob("renamed")));
  const operators = page.getByRole("list", { name: "Graph of the job" }).getByRole("listitem");
  await expect(operators).toHaveCount(61);
  await expect(operators.filter({ hasText: "id changed" })).toBeInViewport();
  await playground.button("Fit the whole graph in view").click();
  await expect(operators.first()).toBeInViewport();
  await expect(operators.last()).toBeInViewport();

  // Five states have one name. Typed records stay with the one that they were typed for.
  await playground.button(/^a › window-contents/).click();
  await playground.pasteRecords("4711");
  await expect(playground.pane("Records")).toContainText("4711");
  await playground.button(/^b › window-contents/).click();
  await expect(playground.pane("Records")).toContainText("generated");
  await expect(playground.pane("Your records")).toContainText("of “a › window-contents”");

  await page.setViewportSize({ width: 390, height: 844 });
  await playground.button("Show as a table").click();
  const rows = page.getByRole("table", { name: "Operators of the job" }).getByRole("row");
  await expect(rows.filter({ hasText: "id changed" })).toContainText("uid e → renamed");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("choosing a type says that the job check is off", async ({ playground }) => {
  await playground.open();
  await playground.openExample("Change a uid");
  await playground.expectRisk("fails");
  const type = playground.pane("Old").getByRole("combobox", { name: "The state’s type" });
  await type.selectOption("com.example.pay.PaymentJob.Profile");
  await expect(playground.findings).toContainText("The job check is off");
  await expect(playground.tab("Job")).toBeHidden();

  await playground.button("Check the whole job").click();
  await playground.expectRisk("fails");
});
