import { fieldOfGetter } from "../../../java/expression-type";
import { reachedTokens } from "../../../java/fingerprint";
import { childrenOf, excerptOf, part, tokensOf } from "../../../java/nodes";
import type { Program } from "../../../java/program";
import { methodsOf, parametersOf } from "../../../java/trace/methods";
import {
  chainOf,
  fingerprintOf,
  numberIn,
  rangeOf,
  type Call,
  type Site,
  type Traced,
} from "../../../java/trace/traced";
import { classesIn, simpleName, typeText, type JavaType } from "../../../jvm/types";
import { TypeGraph } from "../type-graph";
import type { Excerpt } from "./job";
import { classNameOf, returnedBy } from "./wiring/functions";
import type { KeyBy, StreamGraph } from "./wiring/stream-graph";

// The code that gives a state its meaning, in a form that is equal where only the style differs.

export function excerpt(site: Site, what: Traced | Call): Excerpt {
  const isChained =
    site.node.type === "method_invocation" && !("className" in site && site.className);
  const own = isChained
    ? `${part(site.node, "name")?.text}${part(site.node, "arguments")?.text}`
    : site.node.text;
  return { text: excerptOf({ text: own }), fingerprint: fingerprintOf(what), range: rangeOf(site) };
}

/** What an operator is keyed by, on each of its inputs. */
export function keyExcerpt(key: KeyBy, graph: StreamGraph): Excerpt | undefined {
  const [first, second] = [key, key.second].map(
    (each) => each && selectorExcerpt(each, graph.typeOf(each.input), graph.code.program),
  );
  if (!first || !second) return first;
  return {
    ...first,
    text: `${first.text}, ${second.text}`,
    fingerprint: `${first.fingerprint}, ${second.fingerprint}`,
  };
}

/** `Click::getUser`, `c -> c.user` and a `KeySelector` that returns `click.getUser()` are one key. */
function selectorExcerpt(
  { selector, site }: KeyBy,
  input: JavaType | undefined,
  program: Program,
): Excerpt | undefined {
  if (!selector) return undefined;
  const at = "node" in selector ? selector : site;
  const tokens = selectorTokens(selector, program);
  const owner = input && program.classOf(input);
  const plain = tokens.flatMap((token, index) => {
    const isCall = tokens[index + 1] === "(" && tokens[index + 2] === ")";
    if (/[()]/.test(token) && (tokens[index + 1] === ")" || tokens[index - 1] === "(")) return [];
    if (tokens[index - 1] !== "." || !isCall) return token;
    const body = owner && program.methodsNamed(owner, token)[0]?.body;
    return body
      ? tokensOf(returnedBy(body)?.text ?? body.text)
          .join(" ")
          .replaceAll("this . ", "")
      : fieldOfGetter(token);
  });
  const text = "node" in selector ? excerptOf(at.node) : fingerprintOf(selector);
  return { text, fingerprint: plain.join(" "), range: rangeOf(at) };
}

/** What the selector returns, with nothing in the place of its parameter. */
function selectorTokens(selector: Traced, program: Program): string[] {
  if (selector.kind === "lambda" && selector.node.type === "method_reference") {
    return ["", ".", selector.node.lastChild?.text ?? "", "(", ")"];
  }
  const method =
    selector.kind === "object"
      ? methodsOf(selector, program).find(({ name }) => name === "getKey")
      : undefined;
  const lambda = selector.kind === "lambda" ? selector : undefined;
  const body = method?.body ?? (lambda && part(lambda.node, "body"));
  if (!body) return [fingerprintOf(selector)];
  const [parameter] = method?.parameters ?? (lambda ? parametersOf(lambda.node, lambda.frame) : []);
  const code =
    body.type === "block" && childrenOf(body).length > 1 ? body : (returnedBy(body) ?? body);
  return tokensOf(code.text).map((token) => (token === parameter?.name ? "" : token));
}

/** Flink's `Time` and `timeWindow` are older ways to write what `Duration` and an assigner say. */
export function windowExcerpt(call: Call): Excerpt {
  const [assigner] = call.args;
  const isAssigner = call.name.startsWith("window") && assigner?.kind === "opaque";
  const byTime = `${call.args.length > 1 ? "Sliding" : "Tumbling"}EventTimeWindows`;
  const byCall = call.name.startsWith("time") ? byTime : call.name;
  const kind = isAssigner ? classNameOf(assigner) : byCall;
  const sizes = (isAssigner ? assigner.args : call.args).map(
    (each) => millisecondsIn(each) ?? fingerprintOf(each),
  );
  return { ...excerpt(call, call), fingerprint: [kind, ...sizes].join() };
}

const MILLISECONDS = new Map([
  ["mil", 1],
  ["sec", 1_000],
  ["min", 60_000],
  ["hou", 3_600_000],
  ["day", 86_400_000],
]);

/** Of `Time.hours(1)`, `Time.of(1, HOURS)` or `Duration.ofHours(1)`. */
function millisecondsIn(value: Traced): number | undefined {
  if (value.kind !== "opaque") return undefined;
  const [amount, unit] = value.args;
  const unitName = unit?.kind === "opaque" ? unit.name : value.name.replace(/^of/, "");
  const [count, factor] = [numberIn(amount), MILLISECONDS.get(unitName.slice(0, 3).toLowerCase())];
  return count === undefined || factor === undefined ? undefined : count * factor;
}

/** A pattern's steps. Its conditions may change freely, since no state names them. */
export function patternExcerpt(pattern: Traced, site: Site): Excerpt {
  const steps = chainOf(pattern).filter(
    ({ name }) => !/^(where|or|until|within|subtype)$/.test(name),
  );
  const fingerprint = steps.map((step) => fingerprintOf({ ...step, receiver: undefined })).join();
  return { ...excerpt(steps[0] ?? site, pattern), fingerprint };
}

/** A function's code, and the fields of the classes that it names and may pack into bytes. */
export function packingExcerpt(fn: Traced | undefined, site: Site, program: Program): Excerpt {
  const object = fn?.kind === "object" ? fn : undefined;
  const body =
    object?.anonymousBody ?? (object?.javaClass?.node && part(object.javaClass.node, "body"));
  const owner = object?.javaClass ?? object?.frame.scope.owner;
  const ownName = simpleName(owner?.name ?? "");
  const tokens =
    body && owner ? reachedTokens(program, owner, body).filter((token) => token !== ownName) : [];
  const named = [...program.classes.keys()].filter((name) => tokens.includes(simpleName(name)));
  const classes = named.map((name) => layoutOf({ kind: "class", name, args: [] }, program));
  return { text: ownName, fingerprint: [...tokens, ...classes].join(" "), range: rangeOf(site) };
}

/** Without a `serialVersionUID`, Java derives one from every member of a class, its methods too. */
export function layoutOf(type: JavaType, program: Program): string {
  const classes = new TypeGraph(program, () => [])
    .explore(type)
    .flatMap(({ name }) => program.classes.get(name) ?? []);
  const members = classes.flatMap(({ fields, methods, constants }) => [
    ...fields.map(
      (field) =>
        `${field.name}:${typeText(field.type)}=${field.name === "serialVersionUID" ? field.initializer?.text : ""}`,
    ),
    ...[...methods, ...constants].map(({ name }) => name),
  ]);
  return [...classesIn(type).map(({ name }) => name), ...members].join();
}
