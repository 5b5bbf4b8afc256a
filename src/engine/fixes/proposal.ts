import type { Finding } from "../format/finding";
import type { TextEdit } from "../format/fix";
import { message, type Message, type MessageId, type Messages } from "../format/message";
import type { RuleId, RuleParams } from "../rules/catalogue";

/** A fix that is not proven yet. A proposer may be wrong: the proof weeds that out. */
export interface Proposal {
  title: Message;
  edits: TextEdit[];
}

/** Nothing where the edit cannot be made. `Context` is the parsed text that it is made in. */
export type Proposer<Context, Params = unknown> = (
  context: Context,
  params: Params,
) => Proposal | undefined;

/** What to try for each rule, best first. */
export type Proposers<Context> = { [Id in RuleId]?: Proposer<Context, RuleParams<Id>>[] };

/** Nothing, if there are no edits because they cannot be made here. */
export function propose<Id extends MessageId>(
  id: Id,
  params: Messages[Id],
  edits: TextEdit[] | undefined,
): Proposal | undefined {
  return edits && edits.length > 0 ? { title: message(id, params), edits } : undefined;
}

export function proposalsFrom<Context>(
  proposers: Proposers<Context>,
  finding: Finding,
  context: Context,
): Proposal[] {
  // A report is plain JSON, but `finding` in `rules/` has held these parameters to this rule.
  const listed = (proposers[finding.rule as RuleId] ?? []) as Proposer<Context>[];
  return listed.flatMap((proposer) => proposer(context, finding.params) ?? []);
}

/** All the edits, or nothing if any part cannot be made. */
export function together(...parts: (TextEdit[] | undefined)[]): TextEdit[] | undefined {
  return parts.includes(undefined) ? undefined : parts.flatMap((edits) => edits ?? []);
}
