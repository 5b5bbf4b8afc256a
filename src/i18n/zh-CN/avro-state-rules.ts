import type { avroStateRules } from "../../engine/rules/avro-state-rules";
import type { RuleTexts } from "../dictionary";
import { REWRITE } from "./pojo-rules";
import { code, field, zh } from "./words";

const BY_POSITION = "Flink 不对这条记录做 schema 解析，而是按位置把旧值写入新 schema";
const USE_GENERATED = "请用名称固定的生成类保存状态，Flink 会对它做 schema 解析。";

export const avroStateRuleTexts: RuleTexts<typeof avroStateRules> = {
  "avro-state/class-renamed": {
    title: "生成的类被重命名或移动",
    reason:
      "savepoint 引用的是 Avro record 生成的类。无论 schema 有什么别名，其名称和命名空间都不能变。",
    message: ({ from, to }) =>
      `savepoint 引用的 Java 类是 ${code(from)}，而新代码中是 ${code(to)}。别名也无济于事，恢复会失败。`,
    advice: () => `保持 record 的名称和命名空间不变，或${REWRITE}。`,
  },
  "avro-state/other-class": {
    title: "恢复成了旧的类",
    reason:
      "只要写入状态的类还在，Flink 就把 Avro 状态读入该类。作业随后把记录强转为新类时就会失败。",
    message: ({ from, to }) =>
      `Flink 把记录读成 ${code(from)}，作业把它当作 ${code(to)} 使用时就会失败。`,
    advice: () => `继续使用原来的类，或${REWRITE}。`,
  },
  "generic-record/field-added": {
    title: "GenericRecord 不能添加字段",
    reason: "Flink 按位置把 `GenericRecord` 复制到新 schema，不使用默认值。新字段无值可取。",
    message: ({ path }) => `${BY_POSITION}。${code(path)} 没有对应的值，默认值也不会生效。`,
    advice: () => USE_GENERATED,
  },
  "generic-record/unwritable": {
    title: "值落入了类型不同的字段",
    reason: "Flink 按位置把 `GenericRecord` 复制到新 schema。落入其他类型字段的值无法写入。",
    message: ({ path, from, to }) =>
      zh`${BY_POSITION}。这会把 ${code(from)} 写入类型为 ${code(to)} 的 ${field(path)}，因而失败。`,
    advice: () => USE_GENERATED,
  },
  "generic-record/value-misplaced": {
    title: "值落入了另一个字段",
    reason:
      "Flink 按位置把 `GenericRecord` 复制到新 schema。删除或重排同类型的字段，会让值悄然错位。",
    message: ({ path, from }) => `${BY_POSITION}。${code(path)} 会悄然得到 ${code(from)} 的值。`,
    advice: () => `只删除末尾的字段，且不要调整字段顺序。${USE_GENERATED}`,
  },
  "generic-record/value-dropped": {
    title: "有值没有可去的位置",
    reason:
      "Flink 按位置把 `GenericRecord` 复制到新 schema。无论删除哪个字段，被舍弃的总是最后一个值。",
    message: ({ path }) =>
      `${BY_POSITION}。新 schema 的字段更少，因此 ${code(path)} 的旧值会丢失。`,
    advice: () => `只在末尾删除字段。${USE_GENERATED}`,
  },
  "generic-record/number-cast": {
    title: "数值被强制转换",
    reason: "Flink 按位置复制 `GenericRecord` 时，数值会被强转为它所落入字段的类型。",
    message: ({ path, from, to }) =>
      `${BY_POSITION}。${code(path)} 得到的是由 ${code(from)} 强转成的 ${code(to)}，可能损失精度。`,
  },
  "generic-record/old-schema": {
    title: "作业拿到的是旧 schema 的记录",
    reason:
      "在堆内存后端上，恢复出的 `GenericRecord` 不经过 schema 解析，作业拿到的记录仍使用写入时的 schema。",
    message: () =>
      "在堆内存后端上，恢复出的 `GenericRecord` 会一直沿用旧 schema，直到从下一个 savepoint 恢复。依赖新字段或新类型的代码可能失败。",
    advice: () => USE_GENERATED,
  },
};
