import { expect, test } from "vitest";
import { withFile, withListed, withText } from "./merge-references";

const text = '{"type": "record", "name": "Money", "namespace": "bank", "fields": []}';
const file = { name: "money.avsc", text };
const listed = [{ name: "bank.Money", subject: "money", version: 3 }];
const whole = [{ text, subject: "money", version: 3 }];

test("a reply's reference meets its file, whichever comes first", () => {
  expect(withFile(withListed([], listed), file)).toMatchObject(whole);
  expect(withListed([file], listed)).toMatchObject(whole);
});

test("a type of the same name in another namespace is another reference", () => {
  expect(withListed([file], [{ ...listed[0], name: "shop.Money" }])).toHaveLength(2);
});

test("a reply pasted as a reference brings its origin and its own references", () => {
  const references = [{ name: "bank.Currency", subject: "currency", version: 1 }];
  const reply = JSON.stringify({ subject: "money", version: 3, schema: text, references });
  expect(withText([{ name: "a.avsc", text: "" }], 0, reply)).toMatchObject([
    { text: expect.stringContaining('"name": "Money"'), subject: "money", version: 3 },
    { ...references[0], text: "" },
  ]);
});
