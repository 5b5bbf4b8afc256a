import { expect, test } from "vitest";
import { ask, refusal } from "./testing/ask";

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const root = (members) => `public class Root {\n${members}\n}`;

/** `C0` holds `C1` as `fields` says, and so on. */
const chain = (length, fields, access = "public") =>
  root(`public C0 first; ${access} static class C${length} { public int last; }
    ${lines(length, (at) => `${access} static class C${at} { public C${at + 1} ${fields}; }`)}`);

const doublingArguments = root(`public C0<String> first;
  public static class Pair<A, B> { public A a; public B b; }
  public static class C40<T> { public T last; }
  ${lines(40, (at) => `public static class C${at}<T> { public C${at + 1}<Pair<T, T>> next; }`)}`);

test.each([
  ["limit/source-size", root(`// ${"x".repeat(20 * 1024 * 1024)}`)],
  ["limit/declared-fields", root(lines(50_001, (at) => `int f${at};`))],
  ["limit/fields", chain(40, "left, right")],

  ["limit/depth", chain(300, "next")],
  ["limit/depth", root(`public ${"List<".repeat(2000)}Long${">".repeat(2000)} deep;`)],
  ["limit/depth", root(lines(2000, (at) => `class C${at} {`) + "}".repeat(2000))],
  [
    "limit/superclasses",
    lines(300, (at) => `public class C${at} extends C${at + 1} { int f${at}; }`),
  ],
])("%#: %s", async (id, text) => {
  expect((await refusal(text, text)).id).toBe(id);
});

test.each([
  ["classes 250 deep", chain(250, "next")],
  ["classes that double under Kryo", chain(40, "left, right", "")],
  [
    "a class that nests its own argument",
    root("public N<Long> n; static class N<T> { N<Map<T, T>> next; }"),
  ],
  ["a class that nests itself", root("public N<Long> n; static class N<T> { N<N<T>> next; }")],
  ["type arguments that double", doublingArguments],
  ["a deep initializer", root(`public int a = ${"(".repeat(5000)}1${")".repeat(5000)};`)],
  ["a long initializer", root(`public int a = ${"1 + ".repeat(5000)}1;`)],
])("%s get an answer", async (_, text) => {
  expect(await ask(text, text, { both: { type: "Root" } })).toMatchObject({
    verdict: "as-is",
    risk: "none",
  });
});
