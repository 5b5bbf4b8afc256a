import type { NoParams, Params } from "../format/messages/params";
import type { Risk } from "../format/risk";
import type { Scenario } from "../format/scenario";

/** One thing that a change can do. Its words are in each dictionary, under its id. */
export interface Rule<P extends Params = Params> {
  /** The risk of its findings, unless one says otherwise. */
  risk: Risk;
  /** Marks a hazard that was there before the change. */
  warning?: true;
  /** The authority. */
  source: Citation;
  /** What the real system throws for it, so that a pasted stack trace finds the rule. */
  throws?: Thrown[];
  /** The smallest scenario that shows it. A test holds each rule to its example. */
  example: Scenario;
  /** Never set: it carries the type of the parameters to `finding` and the dictionaries. */
  params?: P;
}

/**
 * A pattern for an exception's message, or the simple name of its class, or either with more
 * conditions. Many faults share a class, so a name counts only where no message is recognised.
 */
export type Thrown = RegExp | string | Signature;

export interface Signature {
  says: RegExp | string;
  /** The old and the new serializer, where the message names them. Written as `Pojo to Kryo`. */
  serializers?: RegExp;
  /** A frame that the trace must have, for a class that any code may throw. */
  frame?: RegExp;
  /** How often this rule is the cause, among the rules that end in the same text. */
  likelihood?: "usual" | "rare";
}

export interface Citation {
  title: string;
  url: string;
}

export function rule<P extends Params = NoParams>(definition: Rule<P>): Rule<P> {
  return definition;
}
