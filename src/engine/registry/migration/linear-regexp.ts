import { RE2JS } from "re2js";
import { Halt } from "./halt";

/**
 * What JSONata needs of `RegExp`, on an engine that never backtracks. Nothing can interrupt the
 * built-in one, so `/(a+)+$/` in a rule would hang the CLI for good.
 */
export class LinearRegExp {
  lastIndex = 0;
  private readonly pattern: RE2JS;

  constructor({ source, ignoreCase, multiline }: RegExp) {
    const flags = (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0) | (multiline ? RE2JS.MULTILINE : 0);
    try {
      this.pattern = RE2JS.compile(RE2JS.translateRegExp(source), flags);
    } catch {
      throw new Halt("regex");
    }
  }

  exec(text: string): ((string | undefined)[] & { index: number }) | null {
    const matcher = this.pattern.matcher(text);
    if (this.lastIndex > text.length || !matcher.find(this.lastIndex)) return null;
    this.lastIndex = matcher.end();
    const length = matcher.groupCount() + 1;
    const groups = Array.from({ length }, (_, group) => matcher.group(group) ?? undefined);
    return Object.assign(groups, { index: matcher.start() });
  }
}
