import type { InputMessages } from "../../engine/format/messages/input-messages";
import type { MessageTexts } from "../dictionary";
import { code, digits, field, zh } from "./words";

const EXPECTED = { value: "一个值", key: "带双引号的键", colon: "冒号", comma: "逗号或右括号" };

export const inputMessages: MessageTexts<InputMessages> = {
  "scenario/not-an-object": () => "场景是一个包含 `version` 和 `kind` 的 JSON 对象。",
  "scenario/not-json": () => "这不是 JSON，因此不是场景文件。",
  "scenario/newer-version": ({ version }) =>
    `此场景的格式版本为 ${version}，来自本工具的更新版本。请升级后再打开。`,
  "scenario/missing-key": ({ key }) => `场景缺少 ${code(key)}。`,
  "scenario/bad-value": ({ key, expected, received }) =>
    `场景的 ${code(key)} 是 ${code(received)}，但必须是 ${expected}。`,
  "link/damaged": () => "此链接不完整或已损坏。请重新索取，并完整复制。",
  "link/newer-version": ({ version }) =>
    `此链接的格式版本为 ${version}，来自本工具的更新版本。请升级后再打开。`,
  "limit/source-size": ({ megabytes }) => `源码超过 ${megabytes} MB。请只保留该类型用到的文件。`,
  "limit/records-size": ({ megabytes }) => `记录超过 ${megabytes} MB。请减少记录数量。`,
  "limit/link-size": ({ megabytes }) => `链接最多容纳 ${megabytes} MB。请改用文件分享此场景。`,
  "limit/depth": ({ limit }) => `此处嵌套超过 ${limit} 层。`,
  "limit/fields": ({ limit }) => `展开嵌套类型后，该类型的字段超过 ${digits(limit)} 个。`,
  "limit/declared-fields": ({ limit }) =>
    `这些文件声明的字段超过 ${digits(limit)} 个。请只保留状态用到的文件。`,
  "limit/superclasses": ({ limit }) => `该类的父类超过 ${limit} 层。`,
  "limit/values": ({ limit, perByte }) =>
    `这些字节声称的值超过了上限（${digits(limit)} 个，另加每字节 ${perByte} 个）。它们已损坏，或含有极长的 null 或空记录列表。`,
  "limit/versions": ({ limit }) => `该 subject 的版本超过 ${limit} 个。请只保留最近的版本。`,
  "limit/sql-size": ({ limit }) => `展开视图后，该语句的列和表达式超过 ${digits(limit)} 个。`,
  "text/curly-quote": ({ found }) =>
    `${code(found)} 是弯引号，通常来自中文输入法或文字处理软件。请改用半角直引号。`,
  "text/outside-fence": () => "这段文字在 Markdown 代码块之外，已跳过。",
  "text/other-encoding": ({ encoding }) => `文件不是 UTF-8 编码，已按 ${code(encoding)} 读取。`,
  "text/not-in-encoding": ({ encoding, line }) =>
    `第 ${line} 行含有在 ${code(encoding)} 中无效的字节。`,
  "text/unknown-encoding": ({ encoding }) =>
    `没有名为 ${code(encoding)} 的编码。请使用 \`gbk\`、\`shift_jis\` 或 \`windows-1252\` 这样的名称。`,
  "json/empty": () => "这里还没有内容。请粘贴 schema。",
  "json/unexpected": ({ found, expected }) =>
    `此处应为${EXPECTED[expected]}，实际却是 ${code(found)}。`,
  "json/unexpected-end": () => "文本提前结束：有括号没有闭合。",
  "json/trailing-comma": () => "JSON 不允许右括号前有多余的逗号，请删除。",
  "json/trailing-text": () => "JSON 值结束之后还有多余的文本。",
  "json/single-quote": () => "JSON 字符串要用双引号，不能用单引号。",
  "json/bad-string": () => "此字符串没有闭合，或含有错误的转义或未转义的制表符。",
  "json/bad-number": ({ found }) => `${code(found)} 不是合法的 JSON 数字。`,
  "record/wrong-value": ({ path, expected, found }) =>
    zh`${field(path)} 必须是 ${code(expected)}，实际却是 ${code(found)}。`,
  "record/missing-field": ({ path }) => `记录缺少 ${code(path)}。`,
  "record/unknown-field": ({ path }) => `旧类型没有字段 ${code(path)}。`,
  "engine/internal-error": ({ detail }) =>
    `本工具处理此输入时自身出错，你的文本未受影响：${code(detail)}`,
};
