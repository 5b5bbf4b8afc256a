import { TUPLE_PACKAGE } from "../../../java/library";
import { fingerprintOf, rangeOf, textIn, type Site, type Traced } from "../../../java/trace/traced";
import { boxedName, classType, shortTypeText } from "../../../jvm/types";
import { groupBy } from "../../../util/group-by";
import { declaredState, type DeclaredState } from "../declared-state";
import { serializerOf } from "../extraction";
import type { Serializer } from "../serializer";
import { excerpt, layoutOf, packingExcerpt } from "./excerpts";
import type { JobState } from "./job";
import type { ElementType, StreamGraph, StreamNode, TracedState } from "./wiring/stream-graph";

/** Keyed and operator states are kept apart, so one name can stand for one of each. */
export function statesOf(node: StreamNode, graph: StreamGraph): JobState[] {
  const nameOf = ({ name }: TracedState): string =>
    typeof name === "string" ? name : (textIn(name) ?? fingerprintOf(name));
  const distinct = groupBy(
    node.states.toSorted((a, b) => a.site.node.startIndex - b.site.node.startIndex),
    (state) => `${state.kind} ${nameOf(state)}`,
  );
  return [...distinct.values()].flatMap(([state]) =>
    state ? { name: nameOf(state), ...stateOf(state, node.function, graph) } : [],
  );
}

function stateOf(
  state: TracedState,
  fn: Traced | undefined,
  graph: StreamGraph,
): Omit<JobState, "name"> {
  const {
    name,
    kind,
    site,
    wrapper,
    configuredBy,
    ttl = false,
    hasDescriptor,
    isJavaSerialized,
  } = state;
  const { program } = graph.code;
  const value = typeOf(state.value, site, ttl, graph, hasDescriptor);
  const type = value?.root.serializer.type;
  const range = rangeOf(site);
  const isBytes = type !== undefined && boxedName(type) === "byte[]" && hasDescriptor;
  const byJava =
    isJavaSerialized && type
      ? { text: shortTypeText(type), fingerprint: layoutOf(type, program), range }
      : undefined;
  return {
    isNameComputed: typeof name !== "string" && textIn(name) === undefined,
    kind,
    value,
    madeBy: value
      ? undefined
      : (state.value.union ?? [state.value])
          .map(({ madeBy }) => madeBy && fingerprintOf(madeBy))
          .join(),
    mapKey: state.mapKey && typeOf(state.mapKey, site, ttl, graph, hasDescriptor),
    wrapper: isJavaSerialized ? "JavaSerializer" : wrapper,
    range,
    configuredBy: configuredBy && excerpt(configuredBy, { ...configuredBy, args: [] }),
    encodedBy: isBytes ? packingExcerpt(fn, site, program) : byJava,
  };
}

export function typeOf(
  element: ElementType,
  site: Site,
  ttl: boolean,
  graph: StreamGraph,
  hasDescriptor = false,
): DeclaredState | undefined {
  const serializer = serializerFor(element, graph, hasDescriptor);
  const named = element.info && "node" in element.info ? element.info : site;
  // Only a descriptor is sure to ask Flink for a type that it cannot derive. Elsewhere we misread.
  if (!serializer || (serializer.kind === "underivable" && !hasDescriptor)) return undefined;
  return declaredState(serializer, graph.code, ttl, rangeOf(named));
}

function serializerFor(
  element: ElementType,
  graph: StreamGraph,
  hasDescriptor: boolean,
): Serializer | undefined {
  if (!element.union) return graph.serializerOf(element, hasDescriptor);
  // Flink's `UnionSerializer` checks its two sides as a tuple's serializer does.
  const [first, second] = element.union.map((each) => graph.serializerOf(each, false));
  const pair =
    first &&
    second &&
    serializerOf(classType(`${TUPLE_PACKAGE}.Tuple2`, [first.type, second.type]), graph.code);
  if (pair?.kind !== "tuple") return undefined;
  return {
    ...pair,
    fields: pair.fields.map(({ field, serializer }, at) => ({
      field,
      serializer: [first, second][at] ?? serializer,
    })),
  };
}
