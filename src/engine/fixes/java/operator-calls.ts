import type { Node } from "web-tree-sitter";
import type { TextEdit } from "../../format/fix";
import type { SourceRange } from "../../format/source";
import type { JavaFile } from "../../java/model";
import { argumentsOf, enclosing, part, partText } from "../../java/nodes";
import type { Program } from "../../java/program";
import { indentAt, insert, startsLine } from "../layout";
import { addImports, replaceNode } from "./syntax";

// Edits of the calls that wire an operator.

const DATASTREAM = "org.apache.flink.streaming.api.datastream";
const SINK_HASHES = "CustomSinkOperatorUidHashes";
const SETTER = /^(name|uid|setUidHash|setParallelism|setMaxParallelism|returns|slotSharingGroup)$/;

export interface Identity {
  uid?: string;
  /** The ids under which the savepoint has its state. A sink has one for each of its operators. */
  hashes: { id: string; isCommitter: boolean }[];
}

function nodeAt(
  program: Program,
  range: SourceRange | undefined,
): { node: Node; file: JavaFile } | undefined {
  const file = program.files.find(({ source }) => source.fileIndex === range?.fileIndex);
  const node = range && file?.root.namedDescendantForIndex(range.start, range.end);
  return file && node ? { node, file } : undefined;
}

/** Nothing unless the range is that of an argument. */
export function replaceArgument(
  program: Program,
  range: SourceRange | undefined,
  text: string,
): TextEdit[] | undefined {
  const { node, file } = nodeAt(program, range) ?? {};
  return file && node?.parent?.type === "argument_list"
    ? [replaceNode(file.source, node, text)]
    : undefined;
}

/** Gives the operator that is made by the call of this name a uid, its old id, or both. */
export function configureOperator(
  program: Program,
  name: SourceRange | undefined,
  { uid, hashes }: Identity,
): TextEdit[] | undefined {
  const { node, file } = nodeAt(program, name) ?? {};
  const call = node?.parent;
  if (!file || call?.type !== "method_invocation") return undefined;
  const uidCall = uid === undefined ? [] : [`.uid(${JSON.stringify(uid)})`];
  const chain = chainFrom(call);
  if (partText(call, "name") === "sinkTo") {
    const passed = passHashes(call, hashes, file);
    return passed && [...passed, ...append(chain, uidCall, file)];
  }

  // A call that makes several operators would give them all one id.
  const [hash, ...others] = hashes;
  const declared = widenSourceType(chain, file);
  if (others.length > 0 || !declared) return undefined;
  const [earlier] = chain
    .filter((each) => partText(each, "name") === "setUidHash")
    .flatMap(argumentsOf);
  const literal = hash && `"${hash.id}"`;
  const replaced = earlier && literal ? [replaceNode(file.source, earlier, literal)] : [];
  const hashCall = literal && !earlier ? [`.setUidHash(${literal})`] : [];
  return [...declared, ...replaced, ...append(chain, [...uidCall, ...hashCall], file)];
}

/** The call, and those after it that set something on the same operator. */
function chainFrom(call: Node): Node[] {
  const next = call.parent;
  const isSetter = next?.type === "method_invocation" && SETTER.test(partText(next, "name"));
  return isSetter ? [call, ...chainFrom(next)] : [call];
}

/** On lines of their own if the chain is written that way. */
function append(chain: Node[], calls: string[], { source }: JavaFile): TextEdit[] {
  const dots = chain.flatMap((each) => each.children.find(({ type }) => type === ".") ?? []);
  const dot = dots.findLast(({ startIndex }) => startsLine(source, startIndex));
  const separator = dot ? `\n${indentAt(source, dot.startIndex)}` : "";
  return calls.map((text) => insert(source, chain.at(-1)?.endIndex ?? 0, separator + text));
}

/** `setUidHash` throws on a `Sink`, whose hashes go into `sinkTo`. */
function passHashes(
  call: Node,
  hashes: Identity["hashes"],
  file: JavaFile,
): TextEdit[] | undefined {
  const [sink, earlier] = argumentsOf(call);
  if (hashes.length === 0) return [];
  if (!sink || earlier) return undefined;
  const indent = `\n${indentAt(file.source, sink.endIndex)}    `;
  const setters = hashes.map(
    ({ id, isCommitter }) => `${indent}.set${isCommitter ? "Committer" : "Writer"}UidHash("${id}")`,
  );
  const text = `, ${SINK_HASHES}.builder()${setters.join("")}${indent}.build()`;
  return [
    insert(file.source, sink.endIndex, text),
    ...addImports(file, [`${DATASTREAM}.${SINK_HASHES}`]),
  ];
}

/** `uid` on a `DataStreamSource` gives its superclass. Nothing if a method promises the subclass to its callers. */
function widenSourceType(chain: Node[], file: JavaFile): TextEdit[] | undefined {
  const user = chain.at(-1)?.parent;
  const isReturned = user?.type === "return_statement";
  const declaration = isReturned ? enclosing(user, "method_declaration") : user?.parent;
  const type = declaration
    ? part(declaration, "type")?.descendantsOfType("type_identifier")[0]
    : undefined;
  if (type?.text !== "DataStreamSource") return [];
  if (isReturned) return undefined;
  const wider = "SingleOutputStreamOperator";
  return [replaceNode(file.source, type, wider), ...addImports(file, [`${DATASTREAM}.${wider}`])];
}
