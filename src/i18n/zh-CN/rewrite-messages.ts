import type { RewriteMessages } from "../../engine/format/messages/rewrite-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList, field, zh } from "./words";

export const rewriteMessages: MessageTexts<RewriteMessages> = {
  "rewrite/no-records": () => "只能重写 Java 类和 Avro schema 的记录。",
  "rewrite/which-state": ({ states }) => `请选择这些记录所属的状态。作业中有 ${codeList(states)}。`,
  "rewrite/not-avro": () => "Avro 容器文件存放的是 Avro 记录，而此类型不是 Avro 类型。",
  "rewrite/other-schema": () =>
    "写入该容器文件所用的 schema 与旧 schema 不同。请直接把容器文件作为旧 schema。",
  "rewrite/unknown-codec": ({ codec }) =>
    `记录使用 ${code(codec)} 压缩，而这里只能读取 null、deflate、snappy 和 zstandard。`,
  "rewrite/too-long": ({ megabytes }) =>
    `需要一次读入的内容超过 ${megabytes} MB：单条记录、单个数组，或带有 Markdown 代码块、块注释的记录都只能整体读取。请使用纯 JSON Lines。`,
  "rewrite/unknown": ({ paths }) =>
    `无法确定${paths.length > 0 ? `在 ${codeList(paths)} 处` : ""}会读出什么。`,
  "rewrite/computed": ({ path, expression }) =>
    zh`${field(path)} 取自 ${code(expression)}，只有运行代码才能知道结果。`,
};
