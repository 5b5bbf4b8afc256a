import { expect, test } from "vitest";
import { detectFormat, detectLanguage, fileNameFor } from "./detect-language";

test.each([
  ["java", "public record Seat(int row) {}"],
  ["java", '// data class A(val a: Int)\npublic class A { String s = "case class B"; }'],
  ["java", "public class A { void f() {\n for (var each : Stage.ALL)\n {\n }\n } }"],
  ["java", "public class A { void f() {\n for (final var each : ALL)\n run(each);\n } }"],
  ["avro", '/* licence */\n{"type": "record"}'],
  ["avro", '```json\n["null", "int"]\n```'],
  ["avro-idl", "protocol Shop { record Order { long id; } }"],
  ["avro-idl", "namespace shop;\nschema Order;"],
  ["kotlin", "data class Visit(val page: String)"],
  ["kotlin", "class Visit {\n  var page: String? = null\n}"],
  ["scala", "final case class Visit(page: String)"],
])("%s: %j, whatever the file is called", (language, text) => {
  expect(detectLanguage({ name: "Order.java", text })).toBe(language);
});

test("the name decides where the text cannot", () => {
  expect(detectLanguage({ name: "A.KT", text: "class A" })).toBe("kotlin");
  expect(detectLanguage({ name: "A.avsc", text: "" })).toBe("avro");
  expect(detectLanguage({ name: "A.avsc", text: "class A {}" })).toBe("java");
});

test("a side is Avro only if all that is written in it is", () => {
  const [schema, java, empty] = ["{}", "class A {}", " "].map((text) => ({ name: "", text }));
  expect([[schema, empty], [schema, java], [empty]].map(detectFormat)).toEqual([
    "avro",
    "java",
    "java",
  ]);
});

test("pasted text is named after its first type", () => {
  const texts = ['{"name": "Order"}', "public class Seat {}", "case class Visit()", ""];
  expect(texts.map(fileNameFor)).toEqual([
    "Order.avsc",
    "Seat.java",
    "Visit.scala",
    "Untitled.java",
  ]);
});
