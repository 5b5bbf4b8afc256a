import { expect, test } from "vitest";
import { freeName, nameFromText } from "./file-names";

test.each([
  ["/** This class holds a cart. */\n@Data\npublic final class Cart {}", "Cart.java"],
  ["public record 订单(long id) {}", "订单.java"],
  [`{"type": "record", "name": "com.example.Reading", "fields": [{"name": "a"}]}`, "Reading.avsc"],
  ["protocol Loans { record Loan { long id; } }", "Loans.avdl"],
  [`"string"`, "Order.avsc"],
])("%s is called %s", (text, name) => {
  expect(nameFromText({ name: "Order.java", text })).toBe(name);
});

test("a name that is taken gets a number before its extension", () => {
  const files = ["A.java", "A-2.java"].map((name) => ({ name, text: "" }));
  expect(freeName("A.java", files)).toBe("A-3.java");
  expect(freeName("B.java", files)).toBe("B.java");
});
