import type { Finding } from "../../core/finding";
import type { Expression } from "../../java/definitions";
import { enclosing, excerptOf, partText, tokensOf } from "../../java/nodes";
import { finding } from "../../rules/finding";
import type { Job } from "./descriptors";

/** What may have changed in the parts of a job that we cannot follow. */
export function untracedChanges(before: Job, after: Job): Finding[] {
  return [...ttlChanges(before, after), ...nameChanges(before, after)];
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
