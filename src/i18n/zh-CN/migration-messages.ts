import type { MigrationMessages } from "../../engine/format/messages/migration-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList } from "./words";

export const migrationMessages: MessageTexts<MigrationMessages> = {
  "migration/decide-conversion": ({ place, from, to }) =>
    `${code(place)}：并非每个 ${code(from)} 都有唯一明确的 ${code(to)} 与之对应。`,
  "migration/decide-null": ({ place, to }) =>
    `${code(place)}：已存储的 null 无法转为 ${code(to)}。仅在遇到 null 时调用。`,
  "migration/decide-constants": ({ place, to, names }) =>
    `${code(place)}：${code(to)} 缺少 ${codeList(names)}。仅在遇到这些值时调用。`,
  "migration/decide-unseen": ({ place, from }) =>
    `${code(place)}：从源码看不出 ${code(from)} 的内部结构。`,
  "migration/decide-source": ({ place }) => `${code(place)} 没有可作为来源的旧字段。`,
  "migration/decide-merge": ({ place }) =>
    `${code(place)}：原本不同的两个 key 可能变成同一个。仅在发生合并时调用。`,

  "migration/not-state": () => "迁移作业需要“状态”场景。",
  "migration/other-language": () =>
    "只能为 Java 和 Avro 类型生成迁移作业，不支持 Kotlin 和 Scala。",
  "migration/not-keyed": () =>
    "只能为新旧两版都有的 keyed state 生成迁移作业，不支持窗口、算子状态和广播状态。",
  "migration/cannot-help": ({ names }) =>
    `迁移作业帮不了 ${codeList(names)}。它只重写新旧两版都有的 keyed state，不处理窗口、算子状态、广播状态和最大并行度。`,
  "migration/release-too-old": ({ release, earliest }) =>
    `该作业需要 Flink ${earliest} 及以上版本才能写入 savepoint，而新版使用的是 ${release}。`,
  "migration/downgrade": ({ from, to }) =>
    `Flink ${to} 无法打开 ${from} 的 savepoint，因此无法复制作业的其他算子。`,
  "migration/custom-serializer": ({ name }) =>
    `${code(name)} 有自己的序列化器，生成的作业无法重现它。`,
  "migration/underivable": ({ name }) =>
    `Flink 无法为 ${code(name)} 推导序列化器。请先修改类型，重写 savepoint 解决不了这个问题。`,
  "migration/too-many-classes": ({ limit }) =>
    `该状态包含的类型超过 ${limit} 种，数量太多，无法转换。`,

  "migration/lost-fields": ({ type, names }) =>
    `${code(type)} 的 ${codeList(names)}：没有新字段与之配对。`,
  "migration/lost-states": ({ names }) =>
    `${codeList(names)}：属于算子状态，或新作业没有以相同方式声明。`,
  "migration/lost-unknown-states": ({ uid, name }) =>
    `算子 ${code(uid)} 中除 ${code(name)} 以外的状态。粘贴完整的作业即可全部迁移。`,
  "migration/lost-undeclared-states": () => "被重写的算子中，未在这些文件里声明的状态。",
  "migration/lost-timers": () => "被重写的算子的定时器和窗口内容。",
  "migration/lost-ttl-clock": ({ names }) =>
    `${codeList(names)} 中各条目已存活的时间：有效期会从导入时重新计算。`,

  "migration/guessed-rename": ({ from, to }) =>
    `${code(to)} 取自 ${code(from)}，这只是对重命名的猜测。请确认，或另选来源。`,
  "migration/missing-types": ({ names }) => `项目需要 ${codeList(names)} 的源码，请添加相应文件。`,
  "migration/needs-arguments": ({ names }) =>
    `作业运行时需要 ${codeList(names)}。该填什么见其 README。`,
  "migration/unused-pairings": ({ names }) =>
    `${codeList(names)} 的配对指向不存在的字段或状态，已忽略。`,
  "migration/later-export": ({ from, to }) =>
    `导出在 Flink ${to} 上运行，因为作业用到了 ${from} 没有的 API。`,
  "migration/other-operators-kryo": () =>
    "其他算子按原样复制。其中用到 Kryo 的也需要迁移，因为 Flink 2 会读错 Flink 1 的 Kryo 数据。",

  "migration/state-copied": ({ name }) =>
    `迁移作业不会重写 ${code(name)} 所在的算子，savepoint 中属于它的内容将按原样复制。`,
  "migration/state-left": ({ name }) => `迁移作业不会为 ${code(name)} 迁移任何记录。`,
  "migration/record-throws": ({ place }) => `转换 ${code(place)} 时抛出异常，作业失败。`,
};
