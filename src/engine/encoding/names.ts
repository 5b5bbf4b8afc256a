/**
 * The encodings that detection chooses from and the page offers, as the WHATWG Encoding Standard
 * names them. `gb18030` includes GBK and GB2312, and `windows-1252` includes Latin-1.
 */
export const COMMON_ENCODINGS = [
  "gb18030",
  "big5",
  "shift_jis",
  "euc-jp",
  "euc-kr",
  "windows-1251",
  "windows-1252",
];
