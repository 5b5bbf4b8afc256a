import type { jobRules } from "../../engine/rules/job-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList, zh } from "./words";

function uid(name: string | undefined): string {
  return name === undefined ? "未设置" : code(name);
}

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
    advice: () => "如果整个算子都已删除，恢复时需要加上 `--allowNonRestoredState`。",
  },
  "job/state-renamed": {
    title: "状态被重命名",
    reason: "Flink 按描述符中的名称查找状态。换了名称，状态就初始为空，且没有任何警告。",
    message: ({ from, to }) =>
      `Flink 按名称查找状态。${code(to)} 初始为空且没有任何警告，${code(from)} 的数据再也找不到。`,
    advice: ({ from }) => `在描述符中保留名称 ${code(from)}。`,
  },
  "job/uid-changed": {
    title: "算子的 uid 变了",
    reason:
      "savepoint 按算子的 uid 存放状态。找不到 uid 的状态会使恢复失败；若加上 `--allowNonRestoredState`，则被丢弃。",
    message: ({ name, from, to }) =>
      zh`持有 ${code(name)} 的算子，其 uid 从 ${uid(from)} 变成了 ${uid(to)}，因此找不到原来的状态。恢复会失败；若加上 \`--allowNonRestoredState\`，则状态初始为空。`,
    advice: ({ from }) =>
      from === undefined
        ? "在这一次恢复中，用 `setUidHash` 指定旧算子的 id。"
        : `保留 uid ${code(from)}。`,
  },
  "job/operator-removed": {
    title: "算子被删除",
    reason: "如果 savepoint 含有已不存在的算子的状态，Flink 会拒绝它，除非明确允许丢弃该状态。",
    message: ({ name, uid: id }) =>
      `已没有 uid 为 ${code(id)} 的算子，Flink 无处安放 ${code(name)}，因此拒绝该 savepoint。`,
    advice: () => "如果确实要丢弃该状态，请在恢复时加上 `--allowNonRestoredState`。",
  },
  "job/name-untraced": {
    title: "动态计算的名称可能变了",
    reason: "状态按其名称和算子的 uid 查找。如果它们是运行时计算的，仅凭源码无法确认它们保持不变。",
    message: ({ expression, text }) =>
      `某个状态的名称或 uid 来自 ${code(expression)}，而代码中已没有文本 ${code(text)}。如果它曾是该名称的一部分，就会找不到原来的状态。`,
    advice: () => "请确认运行时的名称不变，或把它改为常量。",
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
  "job/uid-gone": {
    title: "算子的 uid 不见了",
    reason:
      "source、窗口和 keyed process 函数都保存着描述符之外的状态。和其他状态一样，Flink 按算子的 uid 查找它们。",
    message: ({ uid: id, isSure }) =>
      isSure
        ? `已没有 uid 为 ${code(id)} 的算子。它保存着自己的状态（如 offset 或定时器），因此 Flink 拒绝该 savepoint。`
        : `已没有 uid 为 ${code(id)} 的算子。如果它像 sink 和 Join 那样保存了状态，Flink 会拒绝该 savepoint。`,
    advice: ({ uid: id }) =>
      `保留 uid ${code(id)}。如果确实要丢弃该状态，请在恢复时加上 \`--allowNonRestoredState\`。`,
  },
  "job/unseen-state": {
    title: "改动过的类可能在状态中",
    reason:
      "窗口、Join 和 `reduce` 会把流中的元素存入状态，因此即使没有描述符提到某个类，它也可能在 savepoint 中。",
    message: ({ type, keeper }) =>
      `${code(type)} 的改动会让状态无法完整恢复。这里没有描述符持有它，但${keeper === undefined ? "从这些文件看不出它用在何处" : `作业中的 ${code(keeper)} 会保存代码未写明类型的值`}。`,
    advice: ({ type }) => `如果状态中有 ${code(type)}，请把它选为类型，看看会发生什么。`,
  },
  "job/key-untraced": {
    title: "key 可能变了",
    reason: "keyed state 按 `keyBy` 的结果存储，而 lambda 不会写明该结果的类型。",
    message: ({ from, to }) =>
      `\`keyBy\` 的参数从 ${code(from)} 变成了 ${code(to)}。如果 key 的类型不同，Flink 会拒绝该状态；如果取值不同，就会找不到原来的状态。`,
    advice: () => "请保持 key 不变。改用 `KeySelector` 类可以写明其类型。",
  },
  "job/serializer-settings": {
    title: "作业自行指定了序列化器",
    reason:
      "作业可以强制使用 Kryo 或 Avro，也可以注册自己的序列化器。此时 Flink 默认序列化器的规则不再适用。",
    message: ({ setting }) =>
      `作业调用了 ${code(setting)}，Flink 使用的可能不是这里显示的序列化器，这项变更也可能无法恢复。`,
    advice: () => "请用 savepoint 的副本试着恢复一次。",
  },
  "ttl/untraced": {
    title: "某个状态的 TTL 变了",
    reason: "切换 TTL 会改变状态的字节。如果从代码看不出针对的是哪个状态，这里就无法判断结果。",
    message: () => "添加或删除了一处 `enableTimeToLive` 调用，但这里追溯不到它对应的描述符。",
    advice: () => "请选择该状态的类型，并为新旧两版手动设置 TTL。",
  },
};
