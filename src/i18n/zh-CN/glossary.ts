import type { Glossary } from "../glossary";

export const glossary: Glossary = {
  job: { term: "作业", definition: "一个 Flink 程序。它读取事件流，一直运行到被停止为止。" },
  state: { term: "状态", definition: "作业在事件之间记住的内容，例如每位顾客对应的一个对象。" },
  savepoint: {
    term: "savepoint",
    definition: "作业全部状态的副本，写在文件里，供另一个作业从它启动。",
  },
  checkpoint: {
    term: "checkpoint",
    definition: "与 savepoint 类似，但由 Flink 自动反复创建，用于故障恢复。",
  },
  serializer: {
    term: "序列化器",
    definition: "在对象与字节之间来回转换的代码。Flink 为每种类型选择一个。",
  },
  restore: { term: "恢复", definition: "从 savepoint 启动作业，让它带着保存的状态继续运行。" },
  record: { term: "记录", definition: "一个存储的对象或一条消息，不一定是 Java 的 `record`。" },
  pojo: {
    term: "POJO",
    definition:
      "带有 public 无参构造函数的 public 类，其字段是 public 的，或有 getter 和 setter。Flink 逐字段存储它，并知道字段的名称。",
  },
  migration: {
    term: "迁移",
    definition: "Flink 用旧序列化器读出每条已存储的记录，再用新序列化器重新写入。",
  },
  "state-processor-api": {
    term: "State Processor API",
    definition: "Flink 的一个库，用来编写读取 savepoint 并写出新 savepoint 的批作业。",
  },
  key: { term: "key", definition: "事件的一部分（如顾客编号），Flink 靠它找到该事件对应的状态。" },
  rocksdb: { term: "RocksDB", definition: "把运行中作业的状态以字节形式存放在磁盘上的状态后端。" },
  heap: {
    term: "堆内存后端",
    definition: "把运行中作业的状态以 Java 对象形式存放在内存中的状态后端。",
  },
  kryo: { term: "Kryo", definition: "Flink 无法拆解某个类时使用的后备序列化器。它不存储字段名。" },
  operator: { term: "算子", definition: "作业中的一个步骤，例如 Source、`map` 或窗口。" },
  uid: { term: "uid", definition: "你为算子指定的一段文本，作业的后续版本靠它找到该算子的状态。" },
  "operator-id": { term: "算子 ID", definition: "32 位十六进制数，savepoint 按它存放算子的状态。" },
  chain: {
    term: "算子链",
    otherForms: ["链接"],
    definition: "Flink 放在同一线程中运行的相邻算子，它们之间不经过网络。",
  },
  parallelism: { term: "并行度", definition: "一个算子同时运行的实例个数。" },
  "key-group": {
    term: "key group",
    definition: "算子全部 key 中的一份。Flink 以它为单位在实例之间转移状态。",
  },
  "max-parallelism": {
    term: "最大并行度",
    definition: "算子的 key group 个数，也就是它最多能有多少个实例。",
  },
  avro: { term: "Avro", definition: "一种记录格式。它的字节只含值，含义由 schema 说明。" },
  schema: {
    term: "schema",
    definition: "对记录的描述：每个字段的名称和类型。Avro 用 JSON 来书写它。",
  },
  writer: { term: "写入方", definition: "写入记录时所用 schema 所在的一方。" },
  reader: { term: "读取方", definition: "读取记录的一方，它的 schema 可以与写入方不同。" },
  alias: { term: "别名", definition: "Avro 字段或类型列出的曾用名，用来找到旧的值。" },
  namespace: { term: "命名空间", definition: "Avro 类型全名的前一部分，相当于 Java 的包名。" },
  topic: {
    term: "topic",
    definition: "Kafka 中一份有名称的记录日志。读取不会删除记录，所以旧记录一直都在。",
  },
  producer: { term: "生产者", definition: "向 topic 写入记录的程序。" },
  consumer: { term: "消费者", definition: "从 topic 读取记录的程序。" },
  registry: {
    term: "Schema Registry",
    otherForms: ["注册中心"],
    definition: "保存 topic 各个 schema 版本的服务，它会拒绝违反规则的版本。",
  },
  level: {
    term: "兼容级别",
    otherForms: ["级别"],
    definition: "注册中心检查新版本所依据的规则：哪些版本必须能读取哪些版本。",
  },
  subject: { term: "subject", definition: "注册中心保存某个 topic 各版本时所用的名称。" },
  "compatibility-group": {
    term: "兼容组",
    definition: "带有同一标记（如主版本号）的一组版本。注册中心只在组内比较。",
  },
  "migration-rule": {
    term: "迁移规则",
    definition: "随某个版本保存的表达式，用来把记录转换到该版本，或从该版本转换回去。",
  },
  statement: { term: "语句", definition: "持续运行的 Flink SQL 查询，随着记录到达不断更新结果。" },
  "confluent-cloud": {
    term: "Confluent Cloud",
    definition: "托管的 Kafka 与 Flink 服务，其中每个 topic 都是一张 SQL 表。",
  },
  principal: { term: "执行主体", definition: "语句运行时所用权限所属的账号。" },
  "compute-pool": { term: "计算池", definition: "运行语句的计算资源。" },
  watermark: { term: "watermark", definition: "表的一项规则，决定 Flink 等待迟到记录多久。" },
  "primary-key": { term: "主键", definition: "用来标识一行的列。这些列取值相同的新行会替换旧行。" },
  offset: {
    term: "offset",
    definition: "记录在 topic 中的位置。消费者记住它，以便知道从哪里继续读。",
  },
  stateless: { term: "无状态", definition: "指语句单独处理每条记录，因而不需要记住任何内容。" },
  window: { term: "窗口", definition: "一段时间（如一小时），其中的记录被放在一起汇总。" },
  "materialized-table": { term: "物化表", definition: "一张表，连同持续填充它的查询。" },
};
