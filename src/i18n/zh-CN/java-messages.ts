import type { JavaMessages } from "../../engine/format/messages/java-messages";
import type { MessageTexts } from "../dictionary";
import { code } from "./words";

export const javaMessages: MessageTexts<JavaMessages> = {
  "java/unexpected": ({ found }) => `${code(found)} 处的 Java 代码不完整。`,
  "java/missing-token": ({ token }) => `这里缺少 ${code(token)}。`,
  "java/unclosed": ({ sign }) => `这个 ${code(sign)} 没有闭合。`,
  "java/unopened": ({ sign }) => `这个 ${code(sign)} 没有与之配对的起始符号。`,
  "java/unfinished": () => "这一行没有写完。字段需要类型、名称和 `;`。",
  "java/missing-name": () => "这里缺少名称。",
  "java/outside-class": () => "这段代码不在任何类中。请把它放进 `public class Name { … }`。",
  "java/body-not-understood": () => "无法理解这段代码。它位于代码块内部，因此字段仍可正常读取。",
  "java/declared-twice": ({ name }) => `${code(name)} 声明了两次。`,
  "java/cyclic-inheritance": ({ name }) => `${code(name)} 继承了自身。`,
  "java/not-imported": ({ assumed }) => `此类型未导入，按 ${code(assumed)} 处理。`,
};
