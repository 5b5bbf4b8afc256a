import type { JavaCause, JavaPlace } from "../../engine/format/messages/registry-messages";
import { code } from "./words";

const CAUSES: Record<JavaCause, [what: string, advice: string]> = {
  syntax: [
    "cannot parse this",
    "Use `$merge` and `$sift` for the transform operator, and `$exists(x) ? x : y` for `??` and `?:`. In a pattern, write a sign such as `@` as `\\x40`.",
  ],
  keyword: ["takes this name for a keyword, and cannot parse it", "Put the name in backticks."],
  "unknown-function": ["has no such function", "Write it with other functions."],
  "reduce-seed": [
    "throws `ClassCastException` unless the first value of `$reduce` is a plain number",
    "Convert a list with `[list.(…)]`, and join text with `$join`.",
  ],
  "bare-chain": [
    "throws `ClassCastException` on a function without parentheses after `~>`",
    "Add them, as in `x ~> $uppercase()`.",
  ],
  "regex-space": ["drops the spaces in a pattern", "Write a space as `\\s` or `\\x20`."],
  test: [
    "takes neither branch where the test is null, a list or an object, and gives that value",
    "Test with `x != null`, `$exists(x)` or `$count(x) > 0`.",
  ],
  comparison: [
    "compares otherwise where a value is missing or the types differ",
    "Test with `$exists` first, and compare values of one type. A union's value is inside its wrapper.",
  ],
  "number-text": [
    "prints very large and very small fractions otherwise, and numbers in a list or an object",
    "Use `$formatNumber` with a picture.",
  ],
  range: [
    "throws on a division by zero, and cuts a result off at the largest long",
    "Test for such values first.",
  ],
  long: [
    "rounds a long beyond 2^53 that it hands to a function",
    "Reach the items by a path, as in `[list.(…)]`.",
  ],
  key: [
    "throws on a key that is missing, and drops backslashes and outer quotes from one",
    "Copy such a map whole, or make sure that no key is like that.",
  ],
  empty: [
    "tells an empty list from a missing value otherwise",
    "Wrap the call, as in `$append([], $map(…))`.",
  ],
  filter: [
    "takes a filter that is not true or false for an index",
    "Write a comparison, as in `items[qty > 0]`.",
  ],
  step: [
    "takes a step otherwise from null, from a boolean, or from a list of lists",
    "Pass the value to the function as an argument.",
  ],
  "step-call": [
    "gives this function the path's value as one more argument",
    "Put the call in parentheses, as in `items.($round(price, 2))`.",
  ],
  "keep-array": ["does not always keep a list for `[]`", "Put the expression in brackets: `[…]`."],
  arguments: [
    "gives another result for these arguments",
    "Test this rule in a Java consumer, with empty and missing values too.",
  ],
  function: ["has its own version of this function", "Test this rule in a Java consumer."],
  form: [
    "does not always run this form in the same way",
    "Write it with plain paths and function calls, or test this rule in a Java consumer.",
  ],
};

export function javaDifference({ line, column, token, cause }: JavaPlace): string {
  return `line ${line}, column ${column}, at ${code(token)}: JSONata4Java ${CAUSES[cause][0]}.`;
}

export function javaAdvice({ cause }: JavaPlace): string {
  return CAUSES[cause][1];
}
