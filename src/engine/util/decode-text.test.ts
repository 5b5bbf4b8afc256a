import { expect, test } from "vitest";
import { decodeText } from "./decode-text";

const TEXT = "class Größe {} // 订单 😀";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
])("%s", (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test("what is not UTF-8 is taken as Windows-1252", () => {
  expect(decodeText(Buffer.from("Größe", "latin1"))).toBe("Größe");
});

test("files too short to have a mark", () => {
  expect([Buffer.from(""), Buffer.from("a")].map(decodeText)).toEqual(["", "a"]);
});
