import type { serializerRules } from "../../engine/rules/serializer-rules";
import type { RuleTexts } from "../dictionary";
import { flawClause, flawRemedy } from "./pojo-flaws";
import { REWRITE } from "./pojo-rules";
import { code, codeList, field, zh } from "./words";

const UNDERIVABLE = {
  cycle: "它包含自身，使类型提取陷入循环",
  "generated-class":
    "Flink 也会按 POJO 检验生成的类，而这个类没有字段，或某个字段的访问方法带有 `$`",
  invalid:
    "它是不带泛型参数的 Tuple，或泛型参数无法确定，或与其 `Types.POJO` 不再一致，或 Flink 无法创建其 `@TypeInfo` 工厂",
};

const UNDERIVABLE_ADVICE = {
  cycle: "打破循环，或把字段声明为 `ArrayList` 或 `HashMap`，交由 Kryo 处理。",
  "generated-class": "重命名该字段：不要以下划线开头，也不要叫 `schema`。",
  invalid:
    "写全类型的所有泛型参数，并让类型工厂与类保持一致。工厂必须是 public 的，嵌套时须为 static，并带有 public 的无参构造函数。",
};

function libraryChange(library: string | undefined): string | undefined {
  return library && `构建文件改变了 ${code(library)} 的版本，其字节可能随之改变。`;
}

export const serializerRuleTexts: RuleTexts<typeof serializerRules> = {
  "kryo/not-a-pojo": {
    title: "不是 POJO",
    reason:
      "POJO 是带有 public 无参构造函数的 public 类，其字段是 public 的，或有 getter 和 setter。其他类都交由 Kryo 序列化，无法演进。",
    message: (p) =>
      `${code(p.type)} 交由 Kryo 序列化，因为${flawClause(p)}。使用 Kryo 后，它就再也无法安全地变更。`,
    advice: (p) => `${flawRemedy(p)}请在该类写入 savepoint 之前修改，之后再改同样会导致恢复失败。`,
  },
  "kryo/in-use": {
    title: "由 Kryo 序列化",
    reason: "Flink 把没有专用序列化器的类型交给 Kryo，无法检查或迁移其内部的任何内容。",
    message: ({ path, type }) =>
      zh`${field(path)} 是 ${code(type)}，交由 Kryo 序列化。其内部的任何内容都无法安全变更，也经不起从 Flink 1 到 2 的升级。`,
    advice: () => "对于新状态，请选用有专用序列化器的类型，或添加 `@TypeInfo`。",
  },
  "kryo/class-changed": {
    title: "Kryo 序列化的类变了",
    reason:
      "Kryo 存储值时不带字段名，而 Flink 只知道外层的类。变更能通过检查，随后值却可能错乱或无法读取。",
    message: ({ path, types }) =>
      zh`${codeList(types)} 变了，而 Kryo 按位置存储 ${field(path)}，不带字段名。Flink 的检查发现不了，因此值可能悄然错乱，或无法读取。`,
    advice: () => `保持该类完全不变，或${REWRITE}。`,
  },
  "kryo/code-changed": {
    title: "Kryo 执行的代码变了",
    reason:
      "Kryo 会调用类的构造函数，并遵循其 `KryoSerializable` 方法和 Kryo 注解。savepoint 不记录这些内容，因此变更能通过检查。",
    message: ({ types }) =>
      zh`Kryo 读取 ${codeList(types)} 时用到的构造函数、序列化器或注解变了。Flink 的检查发现不了，因此值可能悄然改变，或无法读取。`,
    advice: () => `保持这些代码不变，或${REWRITE}。`,
  },
  "type/equality-changed": {
    title: "元素可能被合并",
    reason:
      "恢复 Set 或 Map 时，会按新的 `equals` 或 `compareTo` 逐个加入元素。现在被视为相等的元素只会留下一个。",
    message: ({ types }) =>
      zh`比较 ${codeList(types)} 时现在少了一个字段。Set 和 Map 会在恢复时重新填充，因此仅该字段不同的元素或键会合并为一个；若不再实现 ${code("Comparable")}，有序集合会读取失败。`,
    advice: () => "仍比较原来的字段，或确认已存储的元素不会被合并。",
  },
  "kryo/content-changed": {
    title: "Kryo 序列化的内容类型变了",
    reason: "使用 Kryo 时，Flink 看不到泛型参数。检查能通过，作业拿到的却是旧类型的对象。",
    message: ({ path, from, to }) =>
      zh`${field(path)} 从 ${code(from)} 改成了 ${code(to)}。Flink 的检查只看外层的类，作业拿到的仍是旧类型的对象。`,
    advice: ({ from }) => `保留 ${code(from)} 并另加一个新字段。`,
  },
  "kryo/version-changed": {
    title: "Flink 2 换了 Kryo 版本",
    reason:
      "Flink 1 使用 Kryo 2，Flink 2 使用 Kryo 5，二者的字节格式不同。检查能通过，值却可能读错，且不一定抛出异常。",
    message: ({ path, type }) =>
      zh`${field(path)}（${code(type)}）由 Kryo 2 写入，却由 Kryo 5 读取。检查能通过，但它和其后的字段可能读错，且不抛出任何异常。`,
    advice: () => "趁还在 Flink 1 上，把数据搬到不需要 Kryo 的类型中。",
  },
  "kryo/avro-registration": {
    title: "带 flink-avro 的作业写入的 Kryo 状态",
    reason:
      "作业包含 flink-avro 时，Flink 1 会给每个 Kryo 序列化器添加一项 Flink 2 无法加载的注册。",
    message: () =>
      "作业包含 flink-avro 时，Flink 1 会向 Kryo 注册一个 Avro 类，而 Flink 2 无法加载这项注册。所有用到 Kryo 的状态都会被拒绝。",
    advice: () => "趁还在 Flink 1 上，把数据搬到不需要 Kryo 的类型中。",
  },

  "type/serializer-changed": {
    title: "类型相同，序列化器不同",
    reason:
      "状态是否兼容取决于序列化器，而不是 Java 类型。同一类型使用不同的类型信息，字节就可能不同。",
    message: ({ path, type, from, to }) =>
      from === to
        ? zh`${field(path)} 仍是 ${code(type)}，但新旧两个 ${code(to)} 中只有一个会写 null 标志，因此 Flink 拒绝恢复该状态。`
        : zh`${field(path)} 仍是 ${code(type)}，但它由 ${code(from)} 写入，却要由 ${code(to)} 读取，因此 Flink 拒绝恢复该状态。`,
    advice: () => `保持 \`@TypeInfo\` 或类型信息不变，或${REWRITE}。`,
  },
  "type/field-not-listed": {
    title: "字段不会被存储",
    reason: "给 `Types.POJO` 传入字段表时，只有表中的字段会被存储。Flink 不检查该表是否完整。",
    message: ({ path }) =>
      `${code(path)} 不在传给 \`Types.POJO\` 的字段之列，因此 Flink 不会存储它的值，也不会有任何提示。`,
    advice: () => "把它加入该字段表，或标为 `transient`。",
  },
  "type/underivable": {
    title: "Flink 无法推导序列化器",
    reason: "Flink 在查看任何状态之前，要先根据类型推导序列化器。有些类型会让这一步本身抛出异常。",
    message: ({ type, reason, release }) =>
      `Flink ${release} 处理 ${code(type)} 时会抛出异常：${UNDERIVABLE[reason]}。`,
    advice: ({ reason }) => UNDERIVABLE_ADVICE[reason],
  },
  "type/value-rejected": {
    title: "有值不适合新类型",
    reason: "检查比较的是 schema，不是值。已存储的值在转换为新类型时仍可能被拒绝。",
    message: ({ path }) => zh`Flink 的检查能通过，但至少有一条记录无法迁移 ${field(path)}。`,
    advice: ({ path }) =>
      path === "" ? "保持类型不变。" : "旧字段请保持不变；新字段请赋予 Flink 能写入的值。",
  },
  "type/source-missing": {
    title: "缺少源码",
    reason:
      "类型使用哪种序列化器取决于它的源码。没有源码时，只有它的用法、所属库的版本和 Flink 版本都不变，才被视为安全。",
    message: ({ path, type, isUntouched, library }) =>
      zh`${field(path)} 需要 ${code(type)}，但这里没有它的源码。${libraryChange(library) ?? (isUntouched ? "这里的内容都没有改变它，因此视为照常恢复。" : "其余结论均假定它没有变化，也不会使当前类交由 Kryo 序列化。")}`,
    advice({ isUntouched, isInSavepoint }) {
      if (isInSavepoint) return "请在新版中添加它的文件。";
      return `${isUntouched ? "如果这是你自己的类，" : ""}请在新旧两版中都添加它的文件。`;
    },
  },
  "type/custom-serializer": {
    title: "自定义序列化器",
    reason: "演进规则只适用于 Flink 自带的序列化器。自定义序列化器能读取什么，由它自己决定。",
    message: ({ path, expression, isUntouched, library }) =>
      zh`${field(path)} 的序列化器来自 ${code(expression)}。${libraryChange(library) ?? (isUntouched ? "那段代码及其类型都没有改动，因此视为照常恢复。" : "它能读取什么，只有那段代码知道。")}`,
    advice: () => "请检查其快照的 `resolveSchemaCompatibility`，并用真实的 savepoint 试验。",
  },

  "release/collection-serializer": {
    title: "Flink 2 改变了集合的序列化方式",
    reason:
      "Flink 1 把 `List`、`Set` 和 `Map` 交给 Kryo，而 Flink 2 为它们提供了专用序列化器。即使代码不变，升级也会失败。",
    message: ({ path, type, from, to }) =>
      zh`Flink ${from} 把 ${field(path)}（${code(type)}）交给 Kryo，而 ${to} 为它提供了专用序列化器。即使代码不变，状态也会被拒绝。`,
    advice: ({ from }) => `趁还在 ${from} 上，把数据搬到数组或带 \`@TypeInfo\` 的字段中。`,
  },
  "release/pojo-frozen": {
    title: "此版本不支持 POJO 演进",
    reason: "POJO 从 Flink 1.8 起支持演进，在此之前只有 Avro 类型支持。",
    message: ({ type, release }) =>
      `Flink ${release} 只支持 Avro 类型的演进，因此 ${code(type)} 不能增删字段。`,
    advice: () => "先升级到 Flink 1.8 及以上版本，再修改该类。",
  },
  "release/savepoint-unreadable": {
    title: "此版本无法读取该 savepoint",
    reason: "每个版本只能读取一定范围的 savepoint 格式。超出这个范围，状态是什么类型都无关紧要。",
    message: ({ from, to, isTooNew }) =>
      `无论内容是什么，Flink ${to} 都无法读取 ${from} 的 savepoint：格式太${isTooNew ? "新" : "旧"}。`,
    advice: ({ isTooNew }) =>
      isTooNew
        ? "如需回退，请使用升级之前的 savepoint。"
        : "先在 Flink 1.16 上恢复，再创建新的 savepoint。",
  },
  "release/downgrade": {
    title: "版本降级",
    reason: "Flink 保证 savepoint 可用于更高的版本，但不保证可用于更低的版本。",
    message: ({ from, to }) =>
      `Flink 不保证 ${to} 能读取 ${from} 的 savepoint，这对版本也未经实测。`,
    advice: () => "请用真实的 savepoint 试验。",
  },
};
