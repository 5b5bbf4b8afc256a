import { code } from "../markup";

// Terms follow Flink's Chinese docs, which leave savepoint, checkpoint, key and watermark in
// English. A space parts Chinese from Latin letters, digits and code.

export { code };

const LONGEST_LIST = 6;
const NEEDLESS_SPACE =
  /(?<=\p{Script=Han}) (?=\p{Script=Han})|(?<=[），。：；]) | (?=[（，。：；])/gu;

/** For a sentence whose pieces may be Chinese or code: drops the spaces that only code needs. */
export function zh(strings: TemplateStringsArray, ...pieces: (string | number)[]): string {
  return String.raw({ raw: strings }, ...pieces)
    .split("`")
    .map((part, index) => (index % 2 === 0 ? part.replace(NEEDLESS_SPACE, "") : part))
    .join("`");
}

export function digits(number: number): string {
  return number.toLocaleString("zh-CN");
}

/** A field by its path. The empty path is the type itself. */
export function field(path: string): string {
  return path === "" ? "该值" : code(path);
}

export function codeList(names: string[]): string {
  const shown = names.slice(0, LONGEST_LIST).map(code).join("、");
  return names.length > LONGEST_LIST ? `${shown}（共 ${digits(names.length)} 个）` : shown;
}
