import type { jobRules } from "../../engine/rules/job-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

export const jobRuleTexts: RuleTexts<typeof jobRules> = {
  "job/state-added": {
    title: "添加了状态",
    reason: "savepoint 中没有的状态，初始为空。",
    message: ({ name }) => `${code(name)} 是新状态，初始为空。`,
  },
  "job/state-removed": {
    title: "状态被删除",
    reason: "对于新代码不再访问的已存储状态，Flink 不会发出警告，其数据只是不再被读取。",
    message: ({ name }) =>
      `新代码中没有状态 ${code(name)}。它的数据不会再被读取，Flink 也不会有任何提示。`,
  },
  "job/state-renamed": {
    title: "状态被重命名",
    reason: "Flink 按描述符中的名称查找状态。换了名称，状态就初始为空，且没有任何警告。",
    message: ({ from, to }) =>
      `Flink 按名称查找状态。${code(to)} 初始为空且没有任何警告，${code(from)} 的数据再也找不到。`,
    advice: ({ from }) => `在描述符中保留名称 ${code(from)}。`,
  },
  "job/kind-changed": {
    title: "状态的种类变了",
    reason: "ValueState、ListState 和 MapState 的存储方式各不相同，Flink 不会在它们之间转换。",
    message: ({ name, from, to }) =>
      `${code(name)} 原来是 ${code(from)}，现在是 ${code(to)}。Flink 不会在不同种类的状态之间转换。`,
    advice: () => "给新状态另起一个名称，并在代码中搬移数据。",
  },
  "job/class-needed": {
    title: "不再使用的状态仍需要它的类",
    reason:
      "savepoint 会保留作业有过的每个状态。恢复时 Flink 要重建每个状态的序列化器，因此需要它们的类。",
    message: ({ name, type, constants }) =>
      `${code(name)} 已不再被读取，但 savepoint 中仍有它，而 Flink 会加载每个状态的类。${code(type)} ${constants.length > 0 ? `删除了 ${codeList(constants)}` : "已不存在"}，因此恢复失败。`,
    advice: ({ type }) =>
      `请原样保留 ${code(type)}，或用 State Processor API 把该状态从 savepoint 中移除。`,
  },
  "job/unseen-state": {
    title: "改动过的类可能在状态中",
    reason:
      "窗口、Join 和 `reduce` 会把流中的元素存入状态，因此即使没有描述符提到某个类，它也可能在 savepoint 中。",
    message: ({ type, keeper }) =>
      `${code(type)} 的改动会让状态无法完整恢复。这里没有描述符持有它，但${keeper === undefined ? "从这些文件看不出它用在何处" : `算子 ${code(keeper)} 会保存代码未写明类型的值`}。`,
    advice: ({ type }) => `如果状态中有 ${code(type)}，请把它选为类型，看看会发生什么。`,
  },
  "job/serializer-settings": {
    title: "作业自行指定了序列化器",
    reason:
      "作业可以强制使用 Kryo 或 Avro，也可以注册自己的序列化器。此时 Flink 默认序列化器的规则不再适用。",
    message: ({ setting }) =>
      `作业调用了 ${code(setting)}，Flink 使用的可能不是这里显示的序列化器，这项变更也可能无法恢复。`,
    advice: () => "请用 savepoint 的副本试着恢复一次。",
  },
  "job/name-untraced": {
    title: "动态计算的名称可能变了",
    reason: "状态按其名称和算子的 uid 查找。如果它们是运行时计算的，仅凭源码无法确认它们保持不变。",
    message: ({ expression, text }) =>
      `某个状态名称或 uid 原来取自 ${code(expression)}，现在取自 ${code(text)}。如果两者在运行时不同，就会找不到原来的状态。`,
    advice: () => "请确认运行时的名称不变，或把它改为常量。",
  },
  "job/key-untraced": {
    title: "key 可能变了",
    reason: "keyed state 按 `keyBy` 的结果存储。Flink 只检查 key 的类型，不检查它的含义。",
    message: ({ from, to }) =>
      `\`keyBy\` 的参数从 ${code(from)} 变成了 ${code(to)}。只要取值不同，原来的状态就会找不到，或被错误的 key 读到。`,
    advice: () => "除非两者对每条记录都给出相同的值，否则请保持 key 不变。",
  },
  "job/window-kind-changed": {
    title: "窗口的种类变了",
    reason: "窗口的状态和定时器按窗口本身存放，而时间窗口和计数窗口的写法不同。",
    message: ({ wasTimed }) =>
      `${wasTimed ? "时间窗口变成了计数窗口或全局窗口" : "计数窗口或全局窗口变成了时间窗口"}。Flink 无法读取 savepoint 中的窗口，因此拒绝恢复。`,
    advice: () =>
      "给算子换一个 uid，并在这一次恢复时加上 `--allowNonRestoredState`。未关闭的窗口会丢失。",
  },
  "job/window-changed": {
    title: "窗口变了",
    reason: "Flink 按原来的边界恢复未关闭的窗口，不会比较窗口分配器。",
    message: ({ from, to }) =>
      `${code(from)} 变成了 ${code(to)}。未关闭窗口中的内容不会移入新窗口，因此恢复后的第一批结果只包含部分数据。`,
    advice: () => "在原先未关闭的窗口结束之前，结果会不完整。",
  },
  "job/unused-state-unreadable": {
    title: "不再使用的状态仍会被读取",
    reason:
      "heap 后端会把 savepoint 中的每个状态读入新的类，即使没有代码访问它。operator state 在任何后端上都是如此。",
    message: ({ name, type, field }) =>
      field === undefined
        ? `已没有代码访问 ${code(name)}，但 Flink 仍会读取它的值，而 ${code(type)} 可能已容纳不了这些值。`
        : `已没有代码访问 ${code(name)}，但 Flink 仍会把它的值读入 ${code(type)}，而其中 ${code(field)} 的类型变了。恢复或第一次 checkpoint 会失败。`,
    advice: ({ type }) => `请原样保留 ${code(type)}，并为新状态另建一个类。`,
  },
  "job/type-untraced": {
    title: "状态的类型可能变了",
    reason: "窗口、Join 和 `reduce` 会保存流中的元素，而 lambda 或库函数不一定写明它们的类型。",
    message: ({ name }) => `从代码看不出 ${code(name)} 的类型，而产生这些值的函数变了。`,
    advice: () => "请在新旧两版中用 `returns(…)` 或带类型的变量写明流的类型。",
  },
  "job/encoding-changed": {
    title: "读写所存字节的代码变了",
    reason:
      "对于 `byte[]` 状态和 Java 序列化，Flink 只是原样交还字节，能否读取取决于作业自己的代码。",
    message: ({ name, by }) =>
      `${code(name)} 中字节的布局取决于 ${code(by)}，而这段代码或它用到的类变了。Flink 恢复这些字节时不会检查其内容。`,
    advice: () =>
      "请确认新代码能读取旧代码写入的内容。`Serializable` 类需要保留原来的 `serialVersionUID`。",
  },
  "job/pattern-changed": {
    title: "CEP 模式变了",
    reason: "CEP 按模式中各步骤的名称保存部分匹配，Flink 恢复时不会检查它们。",
    message: () =>
      "模式的步骤变了。如果某个部分匹配停在已不存在的步骤上，它的下一个事件会使作业失败。",
    advice: () => "请保留各步骤及其名称。步骤的条件可以修改。",
  },
  "ttl/untraced": {
    title: "TTL 可能变了",
    reason: "切换 TTL 会改变状态的字节，而拿到描述符的库可能会切换它。",
    message: () => "描述符经过的库代码与原来不同，它可能会开启或关闭 TTL。",
    advice: () => "请选择该状态的类型，并为新旧两版手动设置 TTL。",
  },
};
