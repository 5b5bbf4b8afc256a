import type { InputName } from "../../engine/format/source";
import type { ReferenceWords } from "../en/reference";
import { code } from "./words";

const SIDES: Partial<Record<InputName, string>> = {
  old: "旧版 ",
  new: "新版 ",
  catalog: "旧版 ",
  newCatalog: "新版 ",
};

export const reference: ReferenceWords = {
  topics: {
    pojo: "POJO",
    enum: "枚举",
    record: "Java record",
    subclass: "子类",
    kryo: "Kryo",
    type: "类型与序列化器",
    release: "Flink 版本",
    key: "Key",
    ttl: "TTL",
    job: "完整作业",
    savepoint: "Savepoint",
    "avro-state": "状态中的 Avro 类",
    "generic-record": "状态中的 GenericRecord",
    file: "未读取的文件",
    kotlin: "Kotlin",
    scala: "Scala",
    language: "其他语言",
    avro: "Avro schema",
    registry: "Schema Registry",
    statement: "SQL 语句",
  },
  search: "搜索，或粘贴异常信息",
  found: (number) => `${number} 条规则`,
  foundByException: (number) =>
    `有 ${number} 条规则可能导致此异常${number > 1 ? "，按可能性排序" : ""}。粘贴你的新旧代码，即可知道是哪一条。`,
  unknownException: "没有规则与此异常匹配。如果这只是其中一部分，请粘贴完整的异常堆栈。",
  nothingFound: "没有匹配的规则。请减少关键词，或粘贴完整的异常堆栈。",
  unknown: (id) => `没有规则 ${code(id)}。`,
  similar: "你要找的是不是以下规则？",
  ruleHint: (id) => `运行 ${code(`schema-evolution explain ${id}`)} 可查看详情。`,
  listHint: "运行 `schema-evolution explain` 可查看规则列表。",
  notices: "本页所含软件与字体的许可证",
  all: "全部规则",
  backToLesson: "返回课程",
  source: "出处",
  example: "示例",
  exampleText: (input, name) => `${SIDES[input] ?? ""}${name}`,
  openExample: "打开示例",
  openExampleHint: "示例会在编辑器中打开，你自己的内容保存在“草稿”中。",
};
