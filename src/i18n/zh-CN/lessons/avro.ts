import type { AVRO_LESSONS } from "../../../lessons/tracks/avro";
import type { LessonTexts } from "../../teaching";

export const avroLessons: LessonTexts<typeof AVRO_LESSONS> = {
  "avro-default": {
    title: "添加 Avro 字段",
    story: "这个状态的类型是由 Avro schema 生成的类。现在 schema 新增了 `site`。",
    why: "对于 Avro 类型，Flink 遵循 Avro 的规则。旧记录没有 `site`，而 Avro 从不凭空造值：必须由 schema 给出。",
    more: [
      "与 POJO 不同，Avro 可以拓宽数值类型，如 `int` 到 `long`、`float` 到 `double`，但从不收窄。",
    ],
    task: "添加 `site`，并让旧记录仍可读取。",
    goals: { site: "Schema 包含 `site`" },
    hints: ["告诉 Avro：记录缺少 `site` 时它该取什么值。", '给该字段加上 `"default": "unknown"`。'],
  },
  "avro-alias": {
    title: "重命名 Avro 字段",
    story: "`temp` 改名为 `celsius`。你记得上一课的内容，给它设置了默认值。",
    why: "在 Avro 看来，是删除了 `temp`、添加了 `celsius`。默认值让这项变更合法，于是所有已存储的温度都变成了零。",
    more: [
      "兼容不等于不变。修改 decimal 的小数位数，或把毫秒改成微秒，Avro 同样接受，而且不做任何换算。",
    ],
    task: "把 `temp` 重命名为 `celsius`，且不丢失它的值。",
    goals: { celsius: "`celsius` 取代 `temp`" },
    hints: ["Avro 字段可以列出自己的曾用名。", '给 `celsius` 加上 `"aliases": ["temp"]`。'],
  },
  "avro-namespace": {
    title: "修改命名空间",
    story: "`Reading` 新增了可选字段 `site`，并移到了命名空间 `com.example.iot`。",
    why: "Avro 本身可以接受。但命名空间就是生成类的包名，而 savepoint 引用了这个类，Flink 再也找不到它。",
    more: ["别名在这里无济于事。嵌套在 record 内部的类型则只遵循 Avro 的规则。"],
    task: "上线 `site`，并保证能够恢复。",
    goals: { site: "Schema 包含 `site`" },
    hints: ["生成的类必须留在原处。", '把命名空间改回 `"com.example"`。'],
  },
  "generic-record": {
    title: "GenericRecord 的陷阱",
    story:
      "这个状态是 `GenericRecord`，没有生成的类。`samples` 改成了 `long`，字段顺序也稍作了整理。",
    why: "Avro 按名称匹配字段，所以 Flink 的检查能通过。但 Flink 随后按位置复制 `GenericRecord`，房间和传感器的值互换了，却没有任何报错。",
    more: [
      "Flink 的文档称完全支持 Avro 的规则，但这只对生成的类成立：`GenericRecord` 连带默认值的字段都不能添加。",
    ],
    task: "拓宽 `samples`，并让每个值都留在自己的字段里。",
    goals: { wide: "`samples` 是 `long`" },
    hints: ["第一个旧值会进入第一个新字段。", "把 `sensor` 放回 `room` 前面。"],
  },
};
