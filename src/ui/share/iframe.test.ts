import { expect, test } from "vitest";
import { iframeFor } from "./iframe";

test("a title cannot break out of its attribute", () => {
  const html = iframeFor("https://example.com/?embed#v1/abc", `"><b>A & B</b>`);
  expect(html).toContain(`src="https://example.com/?embed#v1/abc"`);
  expect(html).toContain(`title="&#34;&#62;&#60;b&#62;A &#38; B&#60;/b&#62;"`);
});
