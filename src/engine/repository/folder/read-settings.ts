import * as v from "valibot";
import { errorAt, InputError, refuse, type Diagnostic } from "../../format/diagnostic";
import { SETTINGS_FILE } from "../../format/file-kinds";
import { allowanceSchema, settingsSchema, type Settings } from "../../format/settings";
import { excerptOf, nodeToJson, type JsonNode } from "../../json/node";
import { parseJson } from "../../json/reader";
import { RULES } from "../../rules/catalogue";

/** Throws an `InputError` with every mistake, each at its range in the text. */
export function readSettings(text: string): Settings {
  if (text.trim() === "") refuse(undefined, "settings/not-an-object", {});
  const root = parseJson({ input: "new", fileIndex: 0, name: SETTINGS_FILE, text });
  if (root.kind !== "object") refuse(root.range, "settings/not-an-object", {});
  const result = v.safeParse(settingsSchema, nodeToJson(root));
  if (!result.success) {
    const [first, ...others] = result.issues;
    throw new InputError(describe(first, root), ...others.map((each) => describe(each, root)));
  }
  const [first, ...others] = (result.output.allow ?? []).flatMap(({ rule }, at) => {
    const { range } = nodeAt(root, ["allow", at, "rule"]);
    return Object.hasOwn(RULES, rule) ? [] : errorAt(range, "settings/unknown-rule", { rule });
  });
  if (first) throw new InputError(first, ...others);
  return result.output;
}

function describe(issue: v.BaseIssue<unknown>, root: JsonNode): Diagnostic {
  const keys = (issue.path ?? []).map(({ key }) => key);
  const node = nodeAt(root, keys);
  const { range } = node;
  const key = keys.map((each) => (typeof each === "number" ? `[${each}]` : `.${String(each)}`));
  const params = { key: key.join("").slice(1) };
  if (issue.expected === "never") {
    const { entries } = keys.length > 1 ? allowanceSchema : settingsSchema;
    const known = Object.keys(entries).filter((each) => !each.startsWith("$"));
    return errorAt(range, "settings/unknown-key", { ...params, known });
  }
  if (issue.input === undefined) return errorAt(range, "settings/missing-key", params);
  if (issue.type === "regex") return errorAt(range, "settings/empty-value", params);
  const expected = (issue.expected ?? "").replace(/^\((.*)\)$/, "$1");
  return errorAt(range, "settings/bad-value", { ...params, expected, received: excerptOf(node) });
}

/** The value at these keys, or else the nearest one around where it would be. */
function nodeAt(node: JsonNode, [key, ...rest]: unknown[]): JsonNode {
  const member = node.kind === "object" && typeof key === "string" && node.members.get(key);
  const item = node.kind === "array" && typeof key === "number" && node.items[key];
  const inner = member || item;
  return inner ? nodeAt(inner, rest) : node;
}
