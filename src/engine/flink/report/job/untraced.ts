import type { Finding } from "../../../format/finding";
import type { Expression } from "../../../java/definitions";
import { enclosing, excerptOf, partText, tokensOf } from "../../../java/nodes";
import { finding } from "../../../rules/finding";
import { callsNamed } from "../../source/job/calls";
import { methodOf } from "../../source/job/chain";
import type { Job } from "../../source/job/job";
import { parameterOf } from "../../source/job/operator-key";
import type { StatePair } from "./pairing";

const SETTINGS =
  /^((enable|set)Force(Kryo|Avro)\w*|register(Kryo|Pojo)Type|registerTypeWithKryoSerializer|addDefaultKryoSerializer)$/;

/**
 * What may have changed in the parts of a job that we cannot follow. `isReshaped`: some
 * state is not restored as it is.
 */
export function untracedChanges(
  before: Job,
  after: Job,
  pairs: StatePair[],
  isReshaped: boolean,
): Finding[] {
  return [
    ...ttlChanges(before, after),
    ...nameChanges(before, after),
    ...selectorChanges(pairs),
    ...settingChanges(before, after, isReshaped),
  ];
}

/** A key whose type we cannot tell is trusted only while its selector reads the same. */
function selectorChanges(pairs: StatePair[]): Finding[] {
  const changed = new Map<number, Finding>();
  for (const { before, after } of pairs) {
    const [old, now] = [before?.keySelector, after?.keySelector];
    const isKnown = before?.operatorKey && after?.operatorKey;
    if (!old || !now || isKnown || selectorPrint(old) === selectorPrint(now)) continue;
    const place = { path: "", old: rangeOf(old), new: rangeOf(now) };
    const params = { from: excerptOf(old.node), to: excerptOf(now.node) };
    changed.set(old.node.id, finding("job/key-untraced", place, params));
  }
  return [...changed.values()];
}

function selectorPrint({ node }: Expression): string {
  const parameter = node.type === "lambda_expression" ? parameterOf(node) : undefined;
  const tokens = tokensOf(parameter === undefined ? node.text : partText(node, "body"));
  return tokens.map((token) => (token === parameter ? "" : token)).join(" ");
}

/** These choose other serializers than the ones that we compare. */
function settingChanges(before: Job, after: Job, isReshaped: boolean): Finding[] {
  const [old = [], now = []] = [before, after].map(({ code }) =>
    callsNamed(code.program, SETTINGS),
  );
  const [oldPrint, newPrint] = [old, now].map((calls) =>
    calls
      .map(({ node }) => [partText(node, "name"), ...tokensOf(partText(node, "arguments"))])
      .join(),
  );
  const call = now[0] ?? old[0];
  if (!call || (!isReshaped && oldPrint === newPrint)) return [];
  const place = { path: "", old: rangeOf(old[0]), new: rangeOf(now[0]) };
  return [finding("job/serializer-settings", place, { setting: methodOf(call) })];
}

function ttlChanges(before: Job, after: Job): Finding[] {
  if (ttlPrint(before) === ttlPrint(after)) return [];
  const [old, now] = [before, after].map(({ untracedTtl }) => rangeOf(untracedTtl[0]));
  return [finding("ttl/untraced", { path: "", old, new: now }, {})];
}

/** How often TTL is set out of our sight, and how often the methods that set it are named. */
function ttlPrint(job: Job): string {
  if (job.untracedTtl.length === 0) return "";
  const helpers = new Set(
    job.untracedTtl.map(({ node }) =>
      partText(enclosing(node, "method_declaration") ?? node, "name"),
    ),
  );
  return [
    job.untracedTtl.length,
    tokensIn(job).filter((token) => helpers.has(token)).length,
  ].join();
}

/** A name that is computed may be made of any text in the job, so each must still be there. */
function nameChanges(before: Job, after: Job): Finding[] {
  const [name] = before.untracedNames;
  if (!name) return [];
  const remaining = new Set(tokensIn(after));
  const gone = tokensIn(before).find((token) => token.startsWith('"') && !remaining.has(token));
  if (gone === undefined) return [];
  const place = { path: "", old: rangeOf(name), new: rangeOf(after.untracedNames[0]) };
  return [finding("job/name-untraced", place, { expression: excerptOf(name.node), text: gone })];
}

function tokensIn({ code }: Job): string[] {
  return code.program.files.flatMap(({ root }) => tokensOf(root.text));
}

function rangeOf(expression: Expression | undefined): Finding["old"] {
  return expression?.scope.rangeOf(expression.node);
}
