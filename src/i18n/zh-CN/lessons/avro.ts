import type { AVRO_LESSONS } from "../../../lessons/tracks/avro";
import type { LessonTexts } from "../../teaching";

export const avroLessons: LessonTexts<typeof AVRO_LESSONS> = {
  "avro-schemas": {
    title: "Avro 与 schema",
    primer: [
      "Avro 是把记录转换成字节的另一种方式。你用 schema（一段列出各字段的 JSON）来描述记录，再由工具生成 Java 类。",
      "字节里只有一个接一个的值。所以读取需要两个 schema：写入方的说明字节是什么，读取方的说明现在想要什么。Flink 把写入方的 schema 保存在 savepoint 里。",
    ],
    story: "“旧版”是写入方的 schema，“新版”是读取方的。在新版中，`room` 和 `sensor` 互换了位置。",
    why: "Avro 按写入方的 schema 拆解字节，再把每个值交给读取方的同名字段。顺序无关紧要。",
    more: [
      "与 POJO 不同，Avro 可以拓宽数值类型，如 `int` 到 `long`、`float` 到 `double`，但从不收窄。",
    ],
    task: "把 `samples` 改成 `long`，看看已存储的值会怎样。",
    goals: { wide: "`samples` 是 `long`" },
    hints: ["每个字段都有名称和类型。", '在字段 `samples` 中，把 `"int"` 改成 `"long"`。'],
  },
  "avro-default": {
    title: "添加 Avro 字段",
    story: "这个状态的类型是由 Avro schema 生成的类。现在 schema 新增了 `site`。",
    why: "对于 Avro 类型，Flink 遵循 Avro 的规则。旧记录没有 `site`，而 Avro 从不凭空造值：必须由 schema 给出。",
    more: [
      "默认值只在读取时使用，即写入方的 schema 没有该字段的时候。它并不允许写入方省略该字段。",
    ],
    task: "添加 `site`，并让旧记录仍可读取。",
    goals: { site: "Schema 包含字符串类型的 `site`" },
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
    goals: { site: "Schema 包含字符串类型的 `site`" },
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
