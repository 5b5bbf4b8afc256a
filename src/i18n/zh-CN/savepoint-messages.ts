import type { SavepointMessages } from "../../engine/format/messages/savepoint-messages";
import type { UnreadReason } from "../../engine/format/stored";
import type { MessageTexts } from "../dictionary";
import { code, codeList, digits } from "./words";

const UNREAD: Record<UnreadReason, (state: string, className: string) => string> = {
  native: (state) =>
    `已读取 ${state} 的结构，但它的记录位于 RocksDB 自己的文件或 changelog 中，没有读取。标准格式的 savepoint 中可以读到这些记录。`,
  "missing-file": (state) => `${state} 的记录位于缺失的文件中。`,
  kryo: (state, className) => `${state} 的记录含有由 Kryo 写入的 ${className}，没有读取。`,
  custom: (state) => `${state} 的记录由自定义序列化器写入，没有读取。`,
  subclass: (state, className) =>
    `${state} 的记录含有子类 ${className}，而 savepoint 没有列出它的字段，因此没有读取。`,
  hidden: (state) =>
    `${state} 的记录排在另一个状态中无法读取的值之后。标准格式的 savepoint 会把它们分开存放。`,
  misfit: (state) => `${state} 的记录与它自己的序列化器不符，文件可能已损坏。`,
};

export const savepointMessages: MessageTexts<SavepointMessages> = {
  "savepoint/no-metadata": () =>
    "这些文件中没有 `_metadata`。Flink 最后才写入它，没有它就说明 savepoint 未曾完成。",
  "savepoint/several": ({ folders }) =>
    `这里有多个 savepoint：${codeList(folders)}。请只提供其中一个。`,
  "savepoint/not-metadata": ({ file }) =>
    `${code(file)} 的开头与 Flink savepoint 的 \`_metadata\` 不符。`,
  "savepoint/newer": ({ file, version }) =>
    `${code(file)} 的格式版本是 ${version}，来自比本工具所知更新的 Flink。`,
  "savepoint/older": ({ file, version }) =>
    `${code(file)} 的格式版本是 ${version}，过于陈旧，这里无法读取。请用 Flink 1.17 或更高版本生成 savepoint。`,
  "savepoint/cut": ({ file }) => `${code(file)} 被截断：内容尚未结束，文件就结束了。请重新复制。`,
  "savepoint/damaged": ({ file }) =>
    `${code(file)} 已损坏：其中的某个长度或标记与 Flink 的写法不符。请重新复制。`,
  "savepoint/zip-method": ({ file }) =>
    `${code(file)} 已加密，或使用了 deflate 以外的压缩方法。请先解压，再提供文件夹。`,
  "savepoint/record-too-large": ({ file, megabytes }) =>
    `${code(file)} 中有一个 key 的状态超过 ${megabytes} MB，无法一次读入。`,
  "savepoint/missing-files": ({ files, more }) =>
    `savepoint 引用的 ${digits(files.length + more)} 个文件不在这里。请添加 ${codeList(files)}。`,
  "savepoint/changelog": ({ operator }) =>
    `${code(operator)} 最新的 keyed state 位于 changelog 中，没有读取。savepoint 不含 changelog。`,
  "savepoint/unknown-snapshot": ({ state, className }) =>
    `${code(state)} 的类型只有 ${code(className)} 知道，而这里从不运行它。`,
  "savepoint/records-unread": ({ state, reason, className = "" }) =>
    UNREAD[reason](code(state), code(className)),
  "savepoint/records-not-reached": ({ state }) =>
    `在 savepoint 已读取的部分中没有 ${code(state)} 的记录。\`rewrite\` 会读取全部内容。`,
  "savepoint/which-state": ({ states }) =>
    states.length > 0
      ? `请选择 savepoint 中的一个状态：${codeList(states)}。`
      : "savepoint 中没有可读取的、属于作业自己的状态。",
  "savepoint/not-checked": ({ types }) => `未检查：没有提供 ${codeList(types)}`,
  "savepoint/other-source": ({ type, path }) =>
    `旧源码不是写入此 savepoint 的代码：${code(type)} ${path ? `在 ${code(path)} 处` : ""}不一致。该类型以 savepoint 为准，不使用源码。`,
  "savepoint/other-job": ({ id }) =>
    `旧源码不是写入此 savepoint 的代码：其作业中没有算子 ${code(id)}。只使用其中的类。`,
  "savepoint/migration-needs-classes": () =>
    "迁移作业要用旧类来读取 savepoint。请在 savepoint 旁添加它们的源码。",
  "inspect/not-state": () => "只能查看 Flink 作业的源码或 savepoint。",
  "inspect/other-language": () => "这段作业代码不是 Java，因此没有列出它的算子和状态。",
  "inspect/untraced": (params) =>
    `只有运行才能知道 ${code(params.code)} 的结果，因此这里的算子、id 或名称可能与实际不同。`,
  "inspect/type-unread": ({ state, types }) =>
    types.length > 0
      ? `${code(state)} 含有 ${codeList(types)}，但缺少其源码。`
      : `从代码中看不出 ${code(state)} 的类型。`,
};
