import { describe, expect, test } from "vitest";
import { positionAt } from "../format/source";
import { ask, edit, refusal, rulesOf } from "../flink/testing/ask";

const ORDER = `package shop;

public class Order {
    public long id;
    // here
    public String note = "none";
    public int items;

    public boolean isBig() {
        return items > 9;
    }
}
`;
const TYPED_LINE = 5;
const withLine = (line) => edit(ORDER, "// here", line);

describe("half-typed code is refused on its own line", () => {
  test.each([
    ["pub", "java/unfinished"],
    ["private String", "java/unfinished"],
    ["private String name", "java/missing-token"],
    ["private int size =", "java/unfinished"],
    ["private int size = ;", "java/unexpected"],
    ["private List<", "java/unexpected"],
    ["private Map<String, Long tags;", "java/missing-token"],
    ["private int[ sizes;", "java/unclosed"],
    ['private String name = "Ad', "java/unclosed"],
    ["private char grade = 'A;", "java/unclosed"],
    ["public void add(", "java/unclosed"],
    ["public void add() {", "java/unclosed"],
    ["public static class Line {", "java/unclosed"],
    ["/* to do", "java/unclosed"],
    ["@JsonProperty(", "java/unclosed"],
    ["}", "java/unopened"],
    ["public String name = “Ada”;", "text/curly-quote"],
  ])("%s", async (line, id) => {
    const text = withLine(line);
    const problem = await refusal(ORDER, text);
    expect(positionAt(text, problem.range.start).line).toBe(TYPED_LINE);
    expect(problem.id).toBe(id);
  });

  test("code that is cut off anywhere never has fields removed", async () => {
    for (let end = ORDER.indexOf("class"); end < ORDER.trimEnd().length; end++) {
      expect((await refusal(ORDER, ORDER.slice(0, end))).id).not.toBe("engine/internal-error");
    }
  });

  test("fields without a class are told so", async () => {
    expect((await refusal(ORDER, "private long id;\n")).id).toBe("java/outside-class");
  });
});

describe("a body that the parser misses does not block the result", () => {
  test.each([
    "if (o instanceof Shapes.Point(int x, var y)) return;",
    "switch (o) { case Shapes.Point(int x, int y) -> { run(); } default -> {} }",
    "switch (o) { case Circle _, Square _ -> run(); case null, default -> {} }",
    "int n = switch (o) { case A.B(A.C(var d)) when d > 0 -> 1; case X _, Y _ -> 2; };",
    "int € = 1;",

    "run(items, ",
    "if (items",
    "if (!(o instanceof A.B(int x))) { throw new Error(); }",
    "return switch (o) { case A.B(var c) -> c; case A.C(), A.D() -> { yield 1; } };",
    "switch (o) { case A.B(int x): run(); break; case C _, D _: break; }",
    "for (var each : all) if (each instanceof A.B(A.C(int y), _) && y > 0) run();",
  ])("%s", async (statement) => {
    const text = withLine(`void f(Object o) {\n${statement}\n}\npublic int more;`);
    const report = await ask(ORDER, text);
    expect(report.findings).toMatchObject([{ rule: "pojo/field-added", path: "more" }]);
    expect(report.diagnostics.every(({ severity }) => severity === "warning")).toBe(true);
  });
});

describe("what comes along with a paste changes nothing", () => {
  const grown = withLine("public int more;");
  test.each([
    ["a byte order mark", `\ufeff${grown}`],
    ["CRLF", grown.replaceAll("\n", "\r\n")],
    ["a comment that ends at a lone CR", withLine("// a note\rpublic int more;")],
    ["no-break spaces", grown.replaceAll(" ", "\u00a0")],
    ["a Markdown fence", `Here’s my class:\n\n\`\`\`java\n${grown}\`\`\`\nDoes it restore?`],
    ["comments in any script", `/* “订单” 😀 it's { */\n${grown}`],
    ["a stray semicolon", `${grown};`],
  ])("%s", async (_, text) => {
    const { findings, diagnostics } = await ask(ORDER, text);
    const prose = diagnostics.map(({ range }) => text.slice(range.start, range.end));
    expect(prose).toEqual(text.includes("```") ? ["Here’s my class:", "Does it restore?"] : []);
    expect(findings).toHaveLength(1);
    expect(text.slice(findings[0].new.start, findings[0].new.end)).toBe("more");
  });
});

test.each(["__proto__", "constructor", "toString", "数量", "größe", "$"])(
  "%s is an ordinary name",
  async (name) => {
    const text = withLine(`public int ${name} = 4;`);
    const added = await ask(ORDER, text);
    expect(Object.entries(added.records[0].after)).toContainEqual([name, 4]);
    expect(Object.entries(added.new.serializers)).toContainEqual([name, "IntSerializer"]);

    const removed = await ask(text, ORDER, { records: `{"${name}": 7}` });
    expect(rulesOf(removed)).toEqual(["pojo/field-removed"]);
    expect(Object.entries(removed.records[0].before)).toContainEqual([name, 7]);
  },
);

test.each([
  ["public class A { int a; long a; }", "java/declared-twice"],
  ["public class A extends B { int a; } class B extends A {}", "java/cyclic-inheritance"],
  ["import java.util.List;", "state/no-type"],
])("%s", async (text, id) => {
  expect((await refusal(text, text)).id).toBe(id);
});
