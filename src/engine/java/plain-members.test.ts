import { expect, test } from "vitest";
import { host } from "../testing/engine";
import { javaParser } from "./parser";
import { JavaReader } from "./reader";

const TYPES = ["int", "T", "String[]", "Map<String, List<T>>", "a.b.Other", "Inner"];

const membersOf = (type, index) => `
  ${type} first${index};
  private ${type} second${index};
  ${type} third${index};
  public static ${type} fourth${index};
  protected ${type} fifth${index}, sixth${index};
  public ${type} seventh${index}[];
  public ${type} get${index}() { return null; }
  public ${type} getArray${index}()[] { return null; }
  public <T> ${type} generic${index}(${type} value) { return null; }
  public void set${index}(${type} value) { }
  void setArray${index}(${type} value[]) { }
  void setMany${index}(${type}... values) { }
  ${type} both${index}(${type} a, ${type} b) { return null; }`;

async function read(kind, text) {
  const reader = new JavaReader(await javaParser(() => host.loadJavaWasm()));
  const whole = `public ${kind} A<T> { static class Inner {} ${text} }`;
  const source = { input: "new", fileIndex: 0, name: "A.java", text: whole };
  const { fields, methods } = reader.readProgram([source], []).classes.get("A");
  const members = [...fields, ...methods].map(({ owner: _owner, range, body, ...rest }) => ({
    ...rest,
    named: whole.slice(range.start, range.end),
    body: body?.text.replace(/\s/g, ""),
  }));
  reader.close();
  return members;
}

test.each(["class", "interface"])(
  "a member of a %s is the same from its text as from its tree",
  async (kind) => {
    const plain = TYPES.map(membersOf).join("");
    // No member with two spaces before its name is plain.
    const spaced = plain.replaceAll(" ", "  ");
    const members = await read(kind, plain);
    expect(members).toHaveLength(14 * TYPES.length);
    expect(members).toEqual(await read(kind, spaced));
  },
);
