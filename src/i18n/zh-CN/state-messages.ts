import type { StateMessages } from "../../engine/format/messages/state-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList, digits, field, zh } from "./words";

const COMPARED = {
  "as-is": "新序列化器直接兼容。",
  reconfigured: "新序列化器沿用旧序列化器的配置（如枚举的顺序）后即可兼容。",
  migrated: "新序列化器在迁移后兼容。",
};

const COMPARE_FAILS = {
  "map-value": "Map 需要迁移，而这个版本的 RocksDB 后端做不到。",
  serializers: "新序列化器与旧序列化器不兼容。",
  key: "新序列化器需要迁移，而 Flink 从不迁移 key。",
  "map-key": "Map 需要迁移，而其 key 的序列化器变了，RocksDB 会拒绝。",
  ttl: "两个序列化器中只有一个带 TTL 时间戳。",
};

const READ = {
  restore: "作业启动时，用旧序列化器把每个值读入新的类。",
  migration: "首次访问时，用旧序列化器把每个值读入新的类。",
  access: "暂不读取。字节保持原样，作业访问某个值时才读取它。",
};

function at(path: string): string {
  return path === "" ? "" : `，位置在 ${code(path)}`;
}

export const stateMessages: MessageTexts<StateMessages> = {
  "state/no-type": ({ side }) =>
    `${side === "old" ? "旧版" : "新版"}还没有类型。请粘贴 Java 类或 Avro schema。`,
  "state/bad-type": ({ type }) => `${code(type)} 不是 Java 类型。`,
  "state/unknown-type": ({ type, candidates }) =>
    `这些文件中没有类型 ${code(type)}。${candidates.length > 0 ? `其中有 ${codeList(candidates)}。` : ""}`,
  "state/not-a-record": ({ type }) => `Avro 状态必须是 record，而此 schema 是 ${code(type)}。`,
  "state/old-underivable": ({ release, exception }) =>
    `Flink ${release} 不可能写入过此类型，因为处理它时会抛出 ${code(exception)}。`,
  "state/mixed-languages": () => "Kotlin 和 Scala 只能与同一种语言的代码比较。",
  "state/subclass-not-writable": ({ path }) =>
    zh`Flink 不可能存储过这条记录：${field(path)} 的类通过 ${code("@TypeInfo")} 得到了另一个类的序列化器，写入时会栈溢出。`,
  "state/null-not-writable": ({ path }) =>
    zh`Flink 不可能存储过这条记录：${field(path)} 不能为 null。`,
  "state/needs-class": ({ path, type }) =>
    zh`${field(path)} 的 \`"@class"\` 必须是旧版文件中某个具体 ${code(type)} 类的全限定名。`,

  "state/kept": ({ warnings }) =>
    warnings === 0
      ? "可以恢复，所有值都会保留"
      : `可以恢复且所有值都会保留，但有 ${digits(warnings)} 条警告`,
  "state/changes-data": ({ fields }) => `可以恢复，但有 ${digits(fields)} 个字段的数据会丢失或改变`,
  "job/changes-data": () => "可以恢复，但有状态丢失或含义改变",
  "job/misplaced": ({ operator }) => `可以恢复，但“${operator}”的状态会落到另一个算子上`,
  "job/unmapped": ({ operator }) => `无法恢复：“${operator}”的状态找不到对应的算子`,
  "job/parallelism-refused": () => "无法恢复：并行度与 savepoint 不符",
  "state/state-lost": () => "可以恢复，但有状态的数据再也找不到",
  "state/starts-empty": () => "可以恢复，新状态初始为空",
  "state/unknown": () => "无法确定数据能否保全",
  "state/refused": () => "无法恢复",
  "state/fails-on-some": () => "只要有一条已存储的记录读不出，就无法恢复",
  "state/some-unreadable": () => "可以恢复，但部分记录无法读取",
  "state/fails-later": () => "可以恢复，但下一次 checkpoint 会失败",

  "state/not-restored": () => "未恢复：Flink 拒绝整个状态。",
  "state/not-found-again": () => "新代码再也找不到它。",
  "state/unreadable": ({ path }) => `无法读取${at(path)}。`,
  "state/unwritable": ({ path }) => `无法重新写入${at(path)}。`,
  "state/key-unlisted": () => "可以读取，但遍历所有 key 时会在另一个 key 上抛出异常。",
  "state/another-record-fails": () => "可以读取，但另一条记录会使作业失败。",

  "step/savepoint": ({ release, type, serializer }) =>
    `Flink ${release} ${serializer ? `用 ${code(serializer)} ` : ""}写入每个 ${code(type)}，并保存该序列化器的快照。`,
  "step/loaded": ({ release }) => `Flink ${release} 重建旧序列化器。它引用的类都还在。`,
  "step/load-fails": ({ name }) => `旧序列化器引用了 ${code(name)}，而它已无法加载。`,
  "step/format-unreadable": ({ release }) => `Flink ${release} 无法识别此 savepoint 的格式。`,
  "step/job-not-built": () => "作业到不了这一步：`keyBy` 不接受这种 key 类型。",
  "step/no-new-serializer": () => "无从比较：Flink 在推导新序列化器时就抛出了异常。",
  "step/compared": ({ result, isBlind }) =>
    isBlind ? "在可见的范围内，检查没有发现问题，但该类型有一部分不可见。" : COMPARED[result],
  "step/compare-fails": ({ reason }) => COMPARE_FAILS[reason],
  "step/read": ({ when, isBlind }) => `${READ[when]}${isBlind ? "读出的结果无法确定。" : ""}`,
  "step/read-fails": ({ path, stopsJob }) =>
    stopsJob
      ? zh`读取 ${field(path)} 时抛出异常，作业因此失败。`
      : zh`作业能启动，但遇到受影响的记录时，读取 ${field(path)} 会抛出异常。`,
  "step/written": ({ backend, migrates, isByPosition }) => {
    const how = isByPosition ? "值按位置而不是按名称写入新 schema。" : "";
    if (backend === "heap") return `下一次 checkpoint 会用新序列化器写入所有值。${how}`;
    return migrates
      ? `所有值立即用新序列化器写回。${how}`
      : "作业更新某个值之前，不会重写任何内容。";
  },
  "step/write-fails": ({ path, migrates }) =>
    zh`新序列化器写入 ${field(path)} 时抛出异常，${migrates ? "迁移因此中止" : "下一次 checkpoint 因此失败"}。`,
  "step/not-reached": () => "未执行到此步。",
  "step/operator-refused": () => "Flink 在查看任何状态之前，就因算子的并行度而拒绝恢复。",
  "step/no-counterpart": ({ side }) =>
    side === "old"
      ? "savepoint 中没有这个名称的状态。"
      : "新代码的这个算子中，没有名称和种类都相同的状态。",
};
