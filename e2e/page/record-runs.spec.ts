import { readFileSync } from "node:fs";
import { expect, test } from "../support/playground";

const order = (id: number | string) =>
  `{"id": ${id}, "customer": "${"c".repeat(500)}", "amount": 1.5, "quantity": 2, "giftWrap": false}\n`;

test("a long run shows its progress, can be cancelled, and can be downloaded", async ({
  playground,
  page,
}) => {
  await playground.open();
  // The worker is held at its second piece, so that the test need not race it.
  const worker = page.workers().find((each) => each.url().includes("engine"));
  await worker?.evaluate(() => {
    const post = self.postMessage.bind(self);
    self.postMessage = (reply) => {
      post(reply);
      if (reply.done > 0) for (;;);
    };
  });
  await playground.button("Edit the records").click();
  const records = order(1).repeat(1999) + order(`"bad"`) + order("9007199254740993");
  await playground.pick(() => playground.button("Open a file of records").click(), {
    "orders.jsonl": records,
  });

  await expect(page.getByRole("progressbar", { name: "Checking the records" })).toHaveAttribute(
    "value",
    /^0\.4/,
  );
  await playground.button("Cancel").click();
  await expect(playground.problems).toContainText("cancelled");
  await playground.button("Try again").click();
  await playground.expectRisk("changes-data");
  await page.getByLabel("Records to show").selectOption("invalid");
  await expect(playground.pane("Records")).toContainText(/Record 2,000.*line 2000/);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    playground.button("Download the rewritten records").click(),
  ]);
  const lines = readFileSync(await download.path(), "utf8")
    .trimEnd()
    .split("\n");
  expect(lines).toHaveLength(2000);
  expect(lines.at(-1)).toContain(`"id":9007199254740993`);
  expect(JSON.parse(lines[0])).toMatchObject({ total: 0, currency: "EUR" });
  await expect(playground.notice).toContainText("lacks 1");

  await playground.paste("Your records", order(1));
  await Promise.all([
    page.waitForEvent("download"),
    playground.button("Download the rewritten records").click(),
  ]);
  await expect(playground.notice).toBeHidden();
});
