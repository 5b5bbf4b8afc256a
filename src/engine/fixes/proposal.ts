import type { Finding } from "../format/finding";
import type { TextEdit } from "../format/fix";
import { message, type Message, type MessageId, type Messages } from "../format/message";
import type { RuleId, RuleParams } from "../rules/catalogue";

/** A fix that is not proven yet. A proposer may be wrong: the proof weeds that out. */
export interface Proposal {
  title: Message;
  edits: TextEdit[];
}

export type FindingOf<Id extends RuleId> = Finding & { params: RuleParams<Id> };

/** What to try for each rule, best first. `Context` is the parsed text that the edits are made in. */
export type Proposers<Context> = {
  [Id in RuleId]?: (finding: FindingOf<Id>, context: Context) => (Proposal | undefined)[];
};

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
  const proposer = proposers[finding.rule as RuleId] as
    | ((finding: Finding, context: Context) => (Proposal | undefined)[])
    | undefined;
  return proposer?.(finding, context).filter((proposal) => proposal !== undefined) ?? [];
}

/** All the edits, or nothing if any part cannot be made. */
export function together(...parts: (TextEdit[] | undefined)[]): TextEdit[] | undefined {
  return parts.includes(undefined) ? undefined : parts.flatMap((edits) => edits ?? []);
}
