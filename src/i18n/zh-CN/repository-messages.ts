import type { RepositoryMessages } from "../../engine/format/messages/repository-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList, zh } from "./words";

export const repositoryMessages: MessageTexts<RepositoryMessages> = {
  "file/skipped": ({ name }) => `无法读取 ${code(name)}。这只影响用到它的部分。`,
  "file/other-language": ({ names }) =>
    `以下 Scala 或 Kotlin 文件未被读取，这里检查的内容都没有用到它们：${codeList(names)}。`,
  "file/schema-built": ({ names }) =>
    `由代码构建的 Avro schema 不会被读取，只有状态持有它且它有改动时才有影响：${codeList(names)}。`,
  "file/not-text": () => "这不是文本文件。",
  "file/not-checked": ({ names }) => `未检查：无法读取 ${codeList(names)}`,
  "build/unreadable": ({ name }) => `${code(name)} 格式有误，因此未从中读取任何版本。`,
  "build/no-release": ({ assumed }) =>
    `此构建文件未给出 Flink 版本，因此假定为 ${assumed}。如果不对，请指定版本。`,
  "build/unknown-release": ({ version, assumed }) =>
    `这里不了解 Flink ${code(version)}，按最接近的 ${assumed} 处理。`,
  "settings/not-an-object": () => '设置应为 JSON 对象，例如 `{"flink": "1.20"}`。',
  "settings/unknown-key": ({ key, known }) =>
    `没有 ${code(key)} 这项设置。可用的有 ${known.map(code).join("、")}。`,
  "settings/missing-key": ({ key }) => `缺少 ${code(key)}。`,
  "settings/empty-value": ({ key }) => `${code(key)} 为空。`,
  "settings/bad-value": ({ key, expected, received }) =>
    zh`${code(key)} 是 ${code(received)}，但应为 ${code(expected)}。`,
  "settings/unknown-rule": ({ rule }) => `没有 ${code(rule)} 这条规则。每条结论都会显示其规则 id。`,
  "upgrade/same-serializer": () => "两个版本存储的字节相同",
  "upgrade/new-state": () => "这是新状态，初始为空",
  "upgrade/converted": () => "Flink 在恢复时自动转换，所有值都会保留",
};
