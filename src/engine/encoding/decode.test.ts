import { expect, test } from "vitest";
import { ByteStream } from "../util/byte-stream";
import { decodeFile, decodeStream } from "./decode";
import { decodeText } from "./decode-text";

const TEXT = "class Größe {} // 订单 😀";
const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");

const CHINESE = "// 订单状态，待支付的订单在三十分钟之后会自动取消";
const GBK = Buffer.from(
  "2f2f20b6a9b5a5d7b4ccaca3acb4fdd6a7b8b6b5c4b6a9b5a5d4dac8fdcaaeb7d6d6d3d6aebaf3bbe1d7d4b6afc8a1cffb",
  "hex",
);

async function streamed(bytes, named?) {
  const whole = { text: "", encoding: "" };
  for await (const { text, encoding } of decodeStream(new ByteStream([bytes]), named)) {
    Object.assign(whole, { text: whole.text + text, encoding });
  }
  return whole;
}

test.each([
  ["utf-8", Buffer.from(TEXT), TEXT],
  ["utf-8", Buffer.from(`\ufeff${TEXT}`), TEXT],
  ["utf-8", Buffer.from(""), ""],
  ["utf-8", Buffer.from("a"), "a"],
  ["utf-16le", utf16(TEXT), TEXT],
  ["utf-16le", utf16(`\ufeff${TEXT}`), TEXT],
  ["utf-16be", utf16(TEXT).swap16(), TEXT],
  ["utf-16be", utf16(`\ufeff${TEXT}`).swap16(), TEXT],
  ["windows-1252", latin1("Größe"), "Größe"],
  ["windows-1252", latin1('String price = "5 \x80";'), 'String price = "5 €";'],
  ["gb18030", GBK, CHINESE],
])("%s (%#), whole or as a stream", async (encoding, bytes, text) => {
  expect(await decodeFile(bytes)).toEqual({ text, encoding });
  expect(await streamed(bytes)).toEqual({ text, encoding });
  expect(decodeText(bytes)).toBe(text);
});

test.each([65_530, 65_531, 65_535, 65_536, 200_000])(
  "the encoding may first show after %i bytes",
  async (length) => {
    const ascii = "x".repeat(length);
    for (const bytes of [GBK, Buffer.from(CHINESE)]) {
      const { text } = await streamed(Buffer.concat([Buffer.from(ascii), bytes]));
      expect(text.slice(length)).toBe(CHINESE);
    }
  },
);

test("a named encoding is for the files that are not Unicode", async () => {
  expect((await decodeFile(latin1("\xb4\xfd"), "GB2312")).text).toBe("待");
  expect(await decodeFile(Buffer.from("待"), "gbk")).toEqual({ text: "待", encoding: "utf-8" });
});

test("a byte that the encoding lacks is refused by its line, however late it comes", async () => {
  const bytes = Buffer.concat([Buffer.from("订单\n".repeat(50_000)), latin1("caf\xe9\n")]);
  const diagnostics = [{ id: "text/not-in-encoding", params: { encoding: "utf-8", line: 50_001 } }];
  await expect(streamed(bytes)).rejects.toMatchObject({ diagnostics });
  await expect(decodeFile(bytes, "utf-8")).rejects.toMatchObject({ diagnostics });
});
