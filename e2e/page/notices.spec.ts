import { expect, test } from "../support/playground";

test("the page links to the licences of its code, its workers' code and its fonts", async ({
  playground,
  page,
}) => {
  await playground.open("./#rules");
  const address = await page.getByRole("link", { name: /^Licences/ }).getAttribute("href");
  const notices = await (await page.request.get(String(address))).text();

  const packages = ["react", "monaco-editor", "dompurify", "avsc", "tree-sitter-java"];
  for (const name of [...packages, "@fontsource-variable/inter"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).toContain("SIL OPEN FONT LICENSE");
});
