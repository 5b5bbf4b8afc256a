import type { avroStateRules } from "../../../engine/rules/avro-state-rules";
import type { jobRules } from "../../../engine/rules/job-rules";
import type { roleRules } from "../../../engine/rules/role-rules";
import type { serializerRules } from "../../../engine/rules/serializer-rules";
import type { Reasons } from "../../teaching";

export const stateReasons: Reasons<
  typeof serializerRules & typeof roleRules & typeof jobRules & typeof avroStateRules
> = {
  "kryo/not-a-pojo":
    "POJO 是带有 public 无参构造函数的 public 类，其字段是 public 的，或有 getter 和 setter。其他类都交由 Kryo 序列化，无法演进。",
  "kryo/in-use": "Flink 把没有专用序列化器的类型交给 Kryo，无法检查或迁移其内部的任何内容。",
  "kryo/class-changed":
    "Kryo 存储值时不带字段名，而 Flink 只知道外层的类。变更能通过检查，随后值却可能错乱或无法读取。",
  "kryo/code-changed":
    "Kryo 会调用类的构造函数，并遵循其 `KryoSerializable` 方法和 Kryo 注解。savepoint 不记录这些内容，因此变更能通过检查。",
  "type/equality-changed":
    "恢复 Set 或 Map 时，会按新的 `equals` 或 `compareTo` 逐个加入元素。现在被视为相等的元素只会留下一个。",
  "kryo/content-changed":
    "使用 Kryo 时，Flink 看不到泛型参数。检查能通过，作业拿到的却是旧类型的对象。",
  "kryo/version-changed":
    "Flink 1 使用 Kryo 2，Flink 2 使用 Kryo 5，二者的字节格式不同。检查能通过，值却可能读错，且不一定抛出异常。",
  "kryo/avro-registration":
    "作业包含 flink-avro 时，Flink 1 会给每个 Kryo 序列化器添加一项 Flink 2 无法加载的注册。",
  "type/serializer-changed":
    "状态是否兼容取决于序列化器，而不是 Java 类型。同一类型使用不同的类型信息，字节就可能不同。",
  "type/field-not-listed":
    "给 `Types.POJO` 传入字段表时，只有表中的字段会被存储。Flink 不检查该表是否完整。",
  "type/underivable":
    "Flink 在查看任何状态之前，要先根据类型推导序列化器。有些类型会让这一步本身抛出异常。",
  "type/value-rejected": "检查比较的是 schema，不是值。已存储的值在转换为新类型时仍可能被拒绝。",
  "type/source-missing":
    "类型使用哪种序列化器取决于它的源码。没有源码，就无法判断它是否变了，也无法判断它是不是 POJO。",
  "type/custom-serializer":
    "演进规则只适用于 Flink 自带的序列化器。自定义序列化器能读取什么，由它自己决定。",
  "release/collection-serializer":
    "Flink 1 把 `List`、`Set` 和 `Map` 交给 Kryo，而 Flink 2 为它们提供了专用序列化器。即使代码不变，升级也会失败。",
  "release/pojo-frozen": "POJO 从 Flink 1.8 起支持演进，在此之前只有 Avro 类型支持。",
  "release/savepoint-unreadable":
    "每个版本只能读取一定范围的 savepoint 格式。超出这个范围，状态是什么类型都无关紧要。",
  "release/downgrade": "Flink 保证 savepoint 可用于更高的版本，但不保证可用于更低的版本。",

  "key/changed": "Flink 从不迁移 key。两个 key 可能变成同一个，而且 RocksDB 按字节精确查找 key。",
  "key/unsupported-type":
    "Key 的哈希值必须在每个 JVM 中都相同。因此 `keyBy` 拒绝数组、枚举以及没有重写 `hashCode()` 的 POJO。",
  "key/hash-changed":
    "Key 的哈希值决定其状态所在的 key group。Flink 察觉不到 `hashCode()` 的变化，可能会到错误的 key group 中查找。",
  "key/hash-unstable":
    "枚举、数组和普通 `Object` 的哈希值因 JVM 而异。依赖它们的 key 在每次重启后都可能找不到自己的状态。",
  "key/map-key-changed":
    "在 RocksDB 中，`MapState` 条目的 key 是数据库自身 key 的一部分，只有值可以迁移。",
  "key/map-keys-merge":
    "堆内存后端会迁移 `MapState` 的 key。仅在被删字段上有区别的 key 会合二为一，条目随之丢失。",
  "ttl/switched": "TTL 会给每个值加上时间戳。较新的版本通过迁移状态来添加或去掉它。",
  "ttl/cannot-switch":
    "TTL 会给每个值加上时间戳。Flink 从 2.2 起（RocksDB 从 2.1 起）才能完成这种迁移。",
  "ttl/untraced":
    "切换 TTL 会改变状态的字节。如果从代码看不出针对的是哪个状态，这里就无法判断结果。",
  "job/state-added": "savepoint 中没有的状态，初始为空。",
  "job/state-removed": "对于新代码不再访问的已存储状态，Flink 不会发出警告，其数据只是不再被读取。",
  "job/state-renamed": "Flink 按描述符中的名称查找状态。换了名称，状态就初始为空，且没有任何警告。",
  "job/uid-changed":
    "savepoint 按算子的 uid 存放状态。找不到 uid 的状态会使恢复失败；若加上 `--allowNonRestoredState`，则被丢弃。",
  "job/operator-removed":
    "如果 savepoint 含有已不存在的算子的状态，Flink 会拒绝它，除非明确允许丢弃该状态。",
  "job/name-untraced":
    "状态按其名称和算子的 uid 查找。如果它们是运行时计算的，仅凭源码无法确认它们保持不变。",
  "job/class-needed":
    "savepoint 会保留作业有过的每个状态。恢复时 Flink 要重建每个状态的序列化器，因此需要它们的类。",
  "job/uid-gone":
    "source、窗口和 keyed process 函数都保存着描述符之外的状态。和其他状态一样，Flink 按算子的 uid 查找它们。",
  "job/unseen-state":
    "窗口、Join 和 `reduce` 会把流中的元素存入状态，因此即使没有描述符提到某个类，它也可能在 savepoint 中。",
  "job/key-untraced": "keyed state 按 `keyBy` 的结果存储，而 lambda 不会写明该结果的类型。",
  "job/serializer-settings":
    "作业可以强制使用 Kryo 或 Avro，也可以注册自己的序列化器。此时 Flink 默认序列化器的规则不再适用。",
  "job/kind-changed":
    "ValueState、ListState 和 MapState 的存储方式各不相同，Flink 不会在它们之间转换。",

  "avro-state/class-renamed":
    "savepoint 引用的是 Avro record 生成的类。无论 schema 有什么别名，其名称和命名空间都不能变。",
  "avro-state/other-class":
    "只要写入状态的类还在，Flink 就把 Avro 状态读入该类。作业随后把记录强转为新类时就会失败。",
  "generic-record/field-added":
    "Flink 按位置把 `GenericRecord` 复制到新 schema，不使用默认值。新字段无值可取。",
  "generic-record/unwritable":
    "Flink 按位置把 `GenericRecord` 复制到新 schema。落入其他类型字段的值无法写入。",
  "generic-record/value-misplaced":
    "Flink 按位置把 `GenericRecord` 复制到新 schema。删除或重排同类型的字段，会让值悄然错位。",
  "generic-record/number-cast":
    "Flink 按位置复制 `GenericRecord` 时，数值会被强转为它所落入字段的类型。",
  "generic-record/old-schema":
    "在堆内存后端上，恢复出的 `GenericRecord` 不经过 schema 解析，作业拿到的记录仍使用写入时的 schema。",
};
