import { refuse } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import { rangeIn, type Source } from "../format/source";

const SIGN =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\n]*"?|[{};]|\)(?=\s*;)|\b(?:class|static|transient)\s/g;

/** Refuses far too many fields from the text alone, because parsing them would take seconds. */
export function refuseTooManyFields(sources: Source[]): void {
  const mostFields = sources.reduce((sum, { text }) => sum + semicolonsIn(text), 0);
  if (mostFields <= LIMITS.fields) return;
  let count = 0;
  for (const source of sources) {
    const isClassBody: boolean[] = [];
    let signs: string[] = [];
    for (const { 0: sign, index } of source.text.matchAll(SIGN)) {
      if (sign === "{") isClassBody.push(signs.some((each) => each.startsWith("class")));
      if (sign === "}") isClassBody.pop();
      const isField = sign === ";" && isClassBody.at(-1) && signs.length === 0;
      if (isField && ++count > LIMITS.fields) {
        refuse(rangeIn(source, index, index + 1), "limit/declared-fields", {
          limit: LIMITS.fields,
        });
      }
      if ("{};".includes(sign)) signs = [];
      else if (!/^["/]/.test(sign)) signs.push(sign);
    }
  }
}

function semicolonsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf(";"); at !== -1; at = text.indexOf(";", at + 1)) count++;
  return count;
}
