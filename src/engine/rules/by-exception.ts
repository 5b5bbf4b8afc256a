import { RULES, type RuleId } from "./catalogue";
import type { Rule, Signature } from "./rule";
import { readStackTrace, type StackTrace } from "./stack-trace";
import { signatureOf } from "./thrown";

/** One way in which one rule ends. */
interface Claim extends Signature {
  rule: RuleId;
}

const CLAIMS = (Object.entries(RULES) as [RuleId, Rule][]).flatMap(([rule, { throws = [] }]) =>
  throws.map((thrown): Claim => ({ rule, ...signatureOf(thrown) })),
);

/** The code that reads and writes state or records. */
const SERIALIZATION = /typeutils|\.runtime\.state\.|\.streaming\.state\.|avro|kryo/i;

/** The rules that can end in an exception, likeliest first, given its text or a whole stack trace. */
export function rulesForException(text: string): RuleId[] {
  const trace = readStackTrace(text);
  const fitting = CLAIMS.filter((claim) => fits(claim, trace));
  const byMessage = fitting.filter(({ says }) => says instanceof RegExp);
  const ranked = (byMessage.length > 0 ? byMessage : fitting).toSorted(
    (a, b) => weightOf(b, trace) - weightOf(a, trace),
  );
  return [...new Set(ranked.map(({ rule }) => rule))];
}

function fits({ says, serializers, frame }: Signature, trace: StackTrace): boolean {
  if (serializers && trace.serializers && !serializers.test(trace.serializers)) return false;
  if (frame && !trace.frames.some((each) => frame.test(each))) return false;
  if (says instanceof RegExp) return says.test(trace.messages);
  // An `EOFException` from a socket, say, has nothing to do with a schema.
  const isElsewhere = trace.frames.length > 0 && !trace.frames.some((it) => SERIALIZATION.test(it));
  return !isElsewhere && new RegExp(`\\b${says}\\b`, "i").test(trace.rootCause);
}

/**
 * A frame tells most, and next that the rule is the usual cause, unless that rests on serializers
 * which the text does not name. Rules of equal weight stay in the catalogue's order.
 */
function weightOf({ likelihood, serializers, frame }: Signature, trace: StackTrace): number {
  if (likelihood === "rare") return 0;
  if (frame) return likelihood === "usual" ? 4 : 3;
  const isUnconfirmed = serializers !== undefined && trace.serializers === undefined;
  return likelihood === "usual" && !isUnconfirmed ? 2 : 1;
}
