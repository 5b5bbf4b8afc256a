import type { AvroMessages } from "../../engine/format/messages/avro-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList, digits, field, zh } from "./words";

const OWNERS = {
  schema: "Schema",
  record: "Record",
  enum: "Enum",
  fixed: "Fixed",
  array: "Array",
  map: "Map",
  field: "字段",
};

const EXPECTED = {
  string: "字符串",
  list: "列表",
  strings: "字符串列表",
  objects: "对象列表，且每个对象都有 `name` 和 `type`",
  size: "表示字节数的整数",
  order: "`ascending`、`descending` 或 `ignore`",
  number: "数字",
};

const ONLY_NEWER = "Avro 1.12 接受这种写法，1.11 则拒绝。";

const OTHER_FORMATS = new Map([
  ["JSON", "JSON Schema"],
  ["PROTOBUF", "Protobuf"],
]);

export const avroMessages: MessageTexts<AvroMessages> = {
  "avro/no-schema": () => "这里还没有 Avro 类型。请粘贴 schema。",
  "avro/not-a-schema": ({ found }) =>
    `类型应是带引号的名称、对象或类型列表，这里却是 ${code(found)}。`,
  "avro/other-schema-type": ({ format }) =>
    `这是 ${OTHER_FORMATS.get(format) ?? code(format)}，本工具不检查这种格式。它有自己的兼容性规则，而本工具只支持 Avro 的规则。`,
  "avro/annotated-reference": ({ name }) =>
    `IDL 不允许在引用 ${code(name)} 的地方加注解。请把注解放在类型定义上，或紧挨在字段名之前。`,
  "avro/missing-key": ({ key, owner }) => zh`${OWNERS[owner]} 需要 ${code(`"${key}"`)}。`,
  "avro/bad-key": ({ key, expected, found }) =>
    zh`${code(`"${key}"`)} 必须是 ${EXPECTED[expected]}，实际却是 ${code(found)}。`,
  "avro/nested-type": () => '这里的 `"type"` 必须是名称。请去掉此类型外层的 `{"type": …}`。',
  "avro/bare-complex-type": ({ name }) =>
    `${code(name)} 需要写成单独的对象：${code(`"type": {"type": "${name}", …}`)}。`,
  "avro/misspelled-type": ({ name, meant }) =>
    `Avro 没有类型 ${code(name)}。是不是想写 ${code(meant)}？`,
  "avro/undefined-name": ({ name }) => `${code(name)} 未定义，请添加它的文件。`,
  "avro/bad-name": ({ name }) =>
    `${code(name)} 不是合法的 Avro 名称：只能使用字母、数字和 \`_\`，且不能以数字开头。`,
  "avro/primitive-name": ({ name }) => `类型不能与基本类型 ${code(name)} 同名。`,
  "avro/redefined": ({ name }) => `${code(name)} 有两个不同的定义。请只定义一次，之后按名称引用。`,
  "avro/duplicate-field": ({ name }) => `该 record 已有字段 ${code(name)}。`,
  "avro/duplicate-symbol": ({ name }) => `该枚举已有枚举值 ${code(name)}。`,
  "avro/duplicate-branch": ({ name }) =>
    `该 union 已有 ${code(name)}。无论逻辑类型是什么，每种类型只能出现一次。`,
  "avro/nested-union": () => "Union 不能嵌套 union。请把所有分支列在同一个 union 中。",
  "avro/bad-enum-default": ({ name }) => `默认值 ${code(name)} 不在枚举值之列。`,
  "avro/bad-default": ({ name, type, found }) =>
    `${code(name)} 的默认值必须是 ${code(type)}，实际却是 ${code(found)}。`,
  "avro/too-many-pairs": ({ limit }) =>
    `比较这两个 schema 需要对照超过 ${digits(limit)} 个字段。大型 union 之间同名的类型很少时就会这样，因为 Avro 要把每个 record 与其他所有 record 逐一尝试。`,
  "avro/logical-type-on-field": ({ name }) =>
    `Avro 会忽略写在字段 ${code(name)} 上的 \`logicalType\`，它应写在字段的 \`type\` 里面。`,
  "avro/idl-unexpected": ({ expected, found }) =>
    zh`此处应为 ${expected ? code(expected) : "名称"}，${found ? `实际却是 ${code(found)}` : "但文本已结束"}。`,

  "avro/later-branch-default": ({ name, found }) =>
    `${code(name)} 的默认值 ${code(found)} 只匹配 union 中靠后的分支。${ONLY_NEWER}`,
  "avro/used-before-defined": ({ name }) => `${code(name)} 在定义之前就被使用。${ONLY_NEWER}`,
  "avro/defined-twice": ({ name }) => `${code(name)} 定义了两次。${ONLY_NEWER}`,
  "avro/bad-namespace": ({ namespace }) =>
    `${code(namespace)} 不是合法的命名空间。Avro 1.11 接受它，1.12 则拒绝。`,
  "avro/dotted-alias": ({ alias }) =>
    `别名 ${code(alias)} 在 Avro 1.11 中能匹配没有命名空间的类型，在 1.12 中则不能。`,
  "avro/fraction-cut": ({ path, found }) =>
    zh`${field(path)} 必须是整数。Avro 1.11 会截去 ${code(found)} 的小数部分，1.12 则拒绝。`,

  "avro/unknown-key": ({ path }) => `Schema 中没有字段 ${code(path)}，已忽略。`,
  "avro/extra-key": ({ path }) => `Schema 中没有字段 ${code(path)}，因此 Avro 拒绝这条记录。`,
  "avro/unknown-symbol": ({ path, found, symbols }) =>
    zh`${field(path)} 是 ${code(found)}，但${symbols.length > 0 ? `可用的枚举值是 ${codeList(symbols)}` : "该枚举没有任何枚举值"}。`,
  "avro/bare-union-value": ({ path, found }) =>
    zh`${field(path)} 是 union，因此 ${code(found)} 必须用所属分支的全名包装，例如 \`{"string": "x"}\`。`,
  "avro/not-bytes": () => "第一条记录是十六进制或 base64，而这一行两者都不是。",
  "avro/bad-bytes": ({ path }) =>
    zh`读到 ${field(path)} 时，字节提前结束或无法解析。它们是用这个 schema 写入的吗？`,
  "avro/bytes-left": ({ count }) =>
    `记录读完后还剩 ${digits(count)} 字节。它是用这个 schema 写入的吗？`,
  "avro/unreadable": ({ path }) => zh`Avro 无法读取 ${field(path)}。`,
  "avro/no-decoder": () => "Avro 无法为这两个 schema 创建解码器。",

  "container/not-a-container": () => "这不是 Avro 容器文件。",
  "container/damaged": () => "此 Avro 容器文件不完整或已损坏。",
  "container/unknown-codec": ({ codec }) =>
    `记录使用 ${code(codec)} 压缩，因此只读取了 schema。本工具支持 null、deflate、snappy 和 zstandard。`,
  "container/cut-short": ({ records }) =>
    `文件在第 ${digits(records)} 条记录之后被截断或损坏，之前的记录已读取。`,
  "container/too-many-records": ({ records }) => `文件较大，只读取了前 ${digits(records)} 条记录。`,
};
