/** What a pasted exception, or a whole stack trace, says about its cause. */
export interface StackTrace {
  /** All the text but the frames, on one line. */
  messages: string;
  /** The part of `messages` from the last "Caused by". The exceptions before it only wrap it. */
  rootCause: string;
  /** The `at …` lines. A message that was copied alone has none. */
  frames: string[];
  /** The old and the new serializer that Flink refuses, as in `Pojo to Kryo`. */
  serializers?: string;
}

/** A log may put a prefix before each line, or run the lines together. */
const FRAME = /\bat [\w$./@<>-]+\([^()\n]*\)/g;
const OLD_SERIALIZER = /(?:old state|previous key) serializer \(([\w$.]+)/i;
const NEW_SERIALIZER = /new (?:state|key) serializer \(([\w$.]+)/i;

export function readStackTrace(pasted: string): StackTrace {
  // A trace from Flink's REST API or a JSON log has its line breaks escaped.
  const text = pasted.replace(/\\[nrt]/g, " ");
  const messages = text.replace(FRAME, "").replace(/\s+/g, " ");
  const [old, next] = [OLD_SERIALIZER, NEW_SERIALIZER].map((it) => it.exec(messages)?.[1]);
  return {
    messages,
    rootCause: messages.split("Caused by:").at(-1) ?? messages,
    frames: text.match(FRAME) ?? [],
    serializers: old && next && `${shortName(old)} to ${shortName(next)}`,
  };
}

/** `Ttl` for `org.apache.flink.runtime.state.ttl.TtlStateFactory$TtlSerializer`. */
function shortName(className: string): string {
  return /(\w+)Serializer$/.exec(className)?.[1] ?? className;
}
