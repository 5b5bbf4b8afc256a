import type { Finding } from "../engine/format/finding";
import type { Message, MessageId, Messages } from "../engine/format/message";
import type { Params } from "../engine/format/messages/params";
import type { RuleId, RuleParams } from "../engine/rules/catalogue";

// In every text, `backticks` mark code. Nothing else is markup, so users' names stay plain text.

/** The sentences for one group of the engine's messages. */
export type MessageTexts<Group> = { [Id in keyof Group]: (params: Group[Id]) => string };

export interface RuleText<P> {
  /** A few words that name the rule. */
  title: string;
  /** Why the rule holds, in a sentence or two that name no particular field. */
  reason: string;
  /** What changed, and what happens to the data. */
  message: (params: P) => string;
  /** What to do about it. */
  advice?: (params: P) => string;
}

/** The words for one group of rules. */
export type RuleTexts<Group> = { [Id in keyof Group & RuleId]: RuleText<RuleParams<Id>> };

/** One language's words for all that the engine says. */
export interface Dictionary {
  messages: MessageTexts<Messages>;
  rules: { [Id in RuleId]: RuleText<RuleParams<Id>> };
}

export interface FindingText {
  title: string;
  message: string;
  advice?: string;
}

export function messageText<Id extends MessageId>(
  dictionary: Dictionary,
  { id, params }: Message<Id>,
): string {
  return dictionary.messages[id](params);
}

/** The sentence of a message that a finding names by its id, beside that message's parameters. */
export function namedText(texts: object, id: string, params: Params): string {
  return (texts as Record<string, (params: Params) => string>)[id]?.(params) ?? id;
}

export function findingText(dictionary: Dictionary, { rule, params }: Finding): FindingText {
  // A report is plain JSON, but `finding` in the engine has held these parameters to this rule.
  const text = dictionary.rules[rule as RuleId] as RuleText<Params>;
  return { title: text.title, message: text.message(params), advice: text.advice?.(params) };
}
