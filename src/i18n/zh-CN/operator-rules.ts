import type { operatorRules } from "../../engine/rules/operator-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList, zh } from "./words";

function uid(name: string | undefined): string {
  return name === undefined ? "未设置" : code(name);
}

/** What forcing the restore would cost. */
function ifForced(states: string[]): string {
  const lost = states.length > 0 ? codeList(states) : "它保存的全部内容（如 offset 或定时器）";
  return zh`若加上 \`--allowNonRestoredState\`，作业可以启动，但会丢失 ${lost}。`;
}

function refusal(isSure: boolean): string {
  return isSure
    ? "Flink 拒绝该 savepoint。"
    : "如果它像许多连接器那样保存了状态，Flink 会拒绝该 savepoint。";
}

const DERIVED = "（由 Flink 根据最初的并行度推导）";

export const operatorRuleTexts: RuleTexts<typeof operatorRules> = {
  "job/no-uid": {
    title: "有状态却没有 uid",
    reason:
      "没有 uid 的算子，其 id 由它在图中的位置决定。图的几乎任何改动都会改变这个 id，使 savepoint 对不上。",
    message: ({ operators }) =>
      `${codeList(operators)} 保存着状态，却没有 uid。此后只要增删算子或改变算子链，即使涉及的是无状态算子，也可能导致无法恢复。`,
    advice: () => "请逐个设置 uid，并在第一次恢复时用 `setUidHash` 指定原来的 id。",
  },
  "job/id-depends-on-parallelism": {
    title: "id 取决于部署时的并行度",
    reason:
      "只有并行度相同的两个算子才会被 Flink 链接在一起，而自动生成的 id 取决于算子链。代码没有设置并行度时，它由部署决定。",
    message: ({ operator, parallelism }) => {
      if (parallelism === undefined)
        return `作业以大于 1 的并行度运行时，${code(operator)} 的状态能够对上，因为那时它的 id 正是 \`setUidHash\` 指定的那个。并行度为 1 时 id 不同，Flink 会拒绝这个 savepoint。`;
      return parallelism === 1
        ? `作业以并行度 1 运行时，${code(operator)} 的状态能够对上。并行度更高时，两侧的 id 不同，Flink 会拒绝这个 savepoint。`
        : `以 savepoint 中的并行度 ${parallelism} 运行时，${code(operator)} 的状态能够对上。并行度为 1 时，自动生成的 id 不同，Flink 会拒绝这个 savepoint。`;
    },
    advice: ({ parallelism = 1 }) =>
      parallelism === 1
        ? "请用 savepoint 来检查，或在两侧的环境上都设置实际的并行度。"
        : "请以相同的并行度恢复。",
  },
  "job/id-changed": {
    title: "自动生成的 id 变了",
    reason:
      "savepoint 按算子的 id 存放状态。没有 uid 时，Flink 根据算子在图中的位置及其算子链来计算 id。",
    message: ({ operator, states, isSure }) =>
      `${code(operator)} 没有 uid，图改变后它得到了另一个 id。${refusal(isSure)}${ifForced(states)}`,
    advice: () => "用 `setUidHash` 固定原来的 id，并给算子设置 uid 以备将来。",
  },
  "job/uid-changed": {
    title: "算子的 uid 变了",
    reason:
      "savepoint 按算子的 uid 存放状态。找不到 uid 的状态会使恢复失败；若加上 `--allowNonRestoredState`，则被丢弃。",
    message: ({ operator, states, from, to }) =>
      zh`${code(operator)} 的 uid 从 ${uid(from)} 变成了 ${uid(to)}，它的状态找不到对应的算子。${ifForced(states)}`,
    advice: ({ from }) =>
      from === undefined
        ? "在这一次恢复中，用 `setUidHash` 指定旧算子的 id。"
        : `保留 uid ${code(from)}。`,
  },
  "job/operator-removed": {
    title: "算子被删除",
    reason: "如果 savepoint 含有已不存在的算子的状态，Flink 会拒绝它，除非明确允许丢弃该状态。",
    message: ({ operator, states, isSure }) =>
      `新作业中没有 ${code(operator)}。${refusal(isSure)}${ifForced(states)}`,
    advice: () => "如果确实要丢弃该状态，请在这一次恢复时加上 `--allowNonRestoredState`。",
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
  "job/state-misplaced": {
    title: "状态落到了另一个算子上",
    reason: "哪个算子拥有这个 id，Flink 就把状态交给它，而不管状态是不是它写的。",
    message: ({ operator, receiver }) =>
      `${code(operator)} 的 id 现在属于${operator === receiver ? "另一个" : ""} ${code(receiver)}。Flink 会把状态交给后者且没有任何警告，写入状态的算子则拿不回它。`,
    advice: () => "请把各自的 uid 还给每个算子，或用 `setUidHash` 固定原来的 id。",
  },
  "job/duplicate-uid": {
    title: "两个算子使用同一个 uid",
    reason: "作业中的每个算子都需要自己的 id。",
    message: ({ uid: id }) => `有两个算子的 uid 都是 ${code(id)}，作业无法启动。`,
    advice: () => "给新算子换一个 uid。",
  },
  "job/uid-required": {
    title: "算子缺少 uid",
    reason: "关闭自动生成 uid 后，每个算子都需要 uid，无论它有没有状态。",
    message: ({ operator }) =>
      `作业关闭了自动生成 uid，而 ${code(operator)} 没有 uid，作业无法启动。`,
    advice: () => "请给它设置 uid。",
  },
  "job/max-parallelism-changed": {
    title: "最大并行度变了",
    reason:
      "最大并行度就是状态被切分成的 key group 数。它在作业首次启动时确定，Flink 会对每个算子检查它。",
    message: ({ from, to, isDerived }) =>
      from === undefined || to === undefined
        ? "最大并行度的设置方式变了，而其中一个数值到运行时才能知道。如果两者不同，Flink 会拒绝该 savepoint。"
        : `savepoint 的最大并行度是 ${from}${isDerived ? DERIVED : ""}，而新作业设为 ${to}。Flink 拒绝该 savepoint。`,
    advice: () =>
      "请沿用 savepoint 中的数值。只有用 State Processor API 重写 savepoint 才能改变它。",
  },
  "job/parallelism-too-high": {
    title: "并行度超过了上限",
    reason:
      "每个子任务至少需要一个 key group，因此作业的并行度永远不能超过首次启动时的最大并行度。",
    message: ({ parallelism, maximum, isDerived }) =>
      maximum === undefined
        ? `并行度 ${parallelism} 需要同样高的最大并行度，而 savepoint 的最大并行度到运行时才能知道。`
        : `并行度 ${parallelism} 超过了 savepoint 的最大并行度 ${maximum}${isDerived ? DERIVED : ""}。作业无法启动。`,
    advice: () => "请不要超过上限，或用 State Processor API 重写 savepoint。",
  },
  "job/connector-changed": {
    title: "同一个 id 下换了连接器",
    reason: "连接器以自己的格式保存 offset 或事务，另一个连接器会忽略或误读它们。",
    message: ({ from, to }) =>
      `${code(to)} 取代了 ${code(from)}，并得到它的状态。它可能不加警告地从默认位置开始，也可能因读到的内容而失败。`,
    advice: () => "给它新的 uid 和起始位置，并在这一次恢复时加上 `--allowNonRestoredState`。",
  },
  "job/wiring-untraced": {
    title: "改动过的连接关系未能追踪",
    reason:
      "如果有哪些算子取决于配置或某个库，就无法从源码得出它们的 id。相同的连接代码被视为得到相同的图。",
    message: ({ code: text }) =>
      `图取决于 ${code(text)}，不运行就无法追踪，而连接关系变了。有的状态可能找不到对应的算子。`,
    advice: () => "请对照运行中作业的 savepoint 检查，其中有真实的 id。",
  },
  "job/sql-changed": {
    title: "作业中的 SQL 未被检查",
    reason: "查询的算子和状态由 planner 生成。查询或版本改变后，Flink 不保证能够恢复。",
    message: ({ isEdited }) =>
      `${isEdited ? "作业的 SQL 或 Table API 调用变了" : "作业在另一个版本上运行 SQL"}。planner 可能生成不同的算子，这里不检查它们的状态。`,
    advice: () => "请用 savepoint 的副本试着恢复一次。",
  },
  "job/gone": {
    title: "找不到作业",
    reason:
      "作业是从创建执行环境的方法开始追踪的。没有这个方法，就无从知道哪些算子会得到它的状态。",
    message: ({ job, isDeleted }) =>
      isDeleted
        ? `作业 ${code(job)} 已被删除，没有任何作业会恢复它的状态。`
        : `新版中看不到 ${code(job)} 的连接代码，因此它的算子未被检查。`,
  },
};
