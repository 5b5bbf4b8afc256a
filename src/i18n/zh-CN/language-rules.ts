import type { languageRules } from "../../engine/rules/language-rules";
import type { RuleTexts } from "../dictionary";
import { REWRITE } from "./pojo-rules";
import { code, codeList } from "./words";

export const languageRuleTexts: RuleTexts<typeof languageRules> = {
  "kotlin/not-a-pojo": {
    title: "此 Kotlin 类交由 Kryo 序列化",
    reason:
      "Kotlin 类只有在属性都是 `var` 且有无参构造函数时才是 POJO。因此大多数 data class 都交由 Kryo 序列化。",
    message: ({ type, vals, required }) => {
      const reasons = [
        vals.length > 0 && `\`val\` 没有 setter（${codeList(vals)}）`,
        required.length > 0 &&
          `只有每个参数都带默认值，才会有无参构造函数（${codeList(required)}）`,
      ];
      return `${code(type)} 不是 POJO：${reasons.filter(Boolean).join("；")}。使用 Kryo 后，它就再也无法安全地变更。`;
    },
    advice: ({ shape }) => `在写入 savepoint 之前，把它改成这样：${code(shape)}`,
  },
  "kotlin/class-changed": {
    title: "Kotlin 类变了",
    reason:
      "由 Kryo 序列化的 Kotlin 类发生变更时，Flink 的检查发现不了。在 Kryo 和 POJO 序列化器之间切换则会被拒绝。",
    message: ({ type, wasPojo, isPojo }) => {
      if (wasPojo === isPojo)
        return `由 Kryo 序列化的 ${code(type)} 变了。Flink 的检查发现不了，因此值可能悄然错乱，或无法读取。`;
      return `${code(type)} ${isPojo ? "变成了" : "不再是"} POJO。两种序列化器互相读不了对方的字节，因此 Flink 拒绝恢复该状态。`;
    },
    advice: () => `保持该类完全不变，或${REWRITE}。`,
  },
  "scala/case-class": {
    title: "Case class 无法演进",
    reason: "Flink 自带的序列化器像对待 Tuple 一样按位置存储 case class，因此它无法演进。",
    message: ({ type }) =>
      `Flink 自带的序列化器按位置存储 ${code(type)}，无论有没有默认值都不能增删字段。第三方序列化器另有规则。`,
    advice: () => "需要变更的状态请使用 POJO 或 Avro 类型。",
  },
  "scala/fields-changed": {
    title: "Case class 增删了字段",
    reason: "Flink 自带的序列化器会拒绝字段数量不同的 case class，默认参数不起作用。",
    message: ({ type }) =>
      `无论有没有默认值，Flink 自带的 case class 序列化器都会拒绝字段数量不同的 ${code(type)}。第三方序列化器另有规则。`,
    advice: () => `保持字段不变，或${REWRITE}。`,
  },
  "language/not-analysed": {
    title: "不支持分析此语言的这类变更",
    reason: "本工具只读取 Kotlin 或 Scala 类的参数，信息不足时不给出结论。",
    message: ({ language }) => `这里只读取 ${language} 类的参数，不足以判断这项变更。`,
    advice: () => "如果该类符合 POJO 的形式，请粘贴等价的 Java 类。",
  },
};
