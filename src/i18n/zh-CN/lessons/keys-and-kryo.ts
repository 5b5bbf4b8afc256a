import type { KEY_AND_KRYO_LESSONS } from "../../../lessons/tracks/keys-and-kryo";
import type { LessonTexts } from "../../teaching";

export const keyAndKryoLessons: LessonTexts<typeof KEY_AND_KRYO_LESSONS> = {
  "change-key": {
    title: "修改 key",
    story: "这个类是数据流的 key。它删除了 `warehouse`，又新增了一个只用于日志的 `shelfNumber`。",
    why: "值可以这样改，key 却不行。没有了 `warehouse`，两个不同的 key 可能变成同一个，而 Flink 无法合并它们的状态。RocksDB 还按字节精确查找 key，所以连添加字段也会被拒绝。",
    more: [
      "不过，Flink 允许添加或重排 key 中的枚举常量。",
      "`MapState` 的 key 则是另一回事：堆内存后端会迁移，RocksDB 会拒绝。",
    ],
    task: "让每个 `ShelfKey` 都有自己的 `shelfNumber` 字段，同时让存储的 key 保持不变。",
    goals: { shelfNumber: "每个 `ShelfKey` 都能保存自己的 `shelfNumber`" },
    hints: [
      "先把 `warehouse` 加回来。",
      "Flink 不存储 `transient` 字段。",
      "写成 `public transient int shelfNumber;`。",
    ],
    mistakes: {
      shared: "`static` 字段确实不会被存储，但它只有一份，所有 key 在日志里都会是同一个货架。",
    },
  },
  "under-kryo": {
    title: "不是 POJO 的类",
    story: "`Score` 新增了 `games`，即胜负场次之和。请仔细看它的构造函数。",
    why: "没有无参构造函数，`Score` 就不是 POJO，Flink 会把它交给 Kryo。Kryo 不存储字段名，所以 Flink 看不到这项变更。检查能通过，随后值却可能错乱或无法读取。",
    more: [
      "现在补上构造函数也没用：POJO 序列化器读不了 Kryo 的字节。",
      "Flink 自带的序列化器中，只有 POJO 和 Avro 的支持增删字段。自定义序列化器则取决于其代码。",
    ],
    task: "提供比赛场次，但不改变存储的内容，名称随意。",
    goals: { games: "恢复出的 `Score` 能给出胜负场次之和" },
    hints: [
      "Kryo 只存储字段，不关心方法。",
      "把字段换成 `public int games() { return wins + losses; }`。",
    ],
    mistakes: {
      empty: "这个字段不会被存储，Kryo 也不会去计算它。不论胜负多少，恢复后它都是 `0`。",
    },
  },
  "stay-a-pojo": {
    title: "一个私有字段",
    story: "`Wallet` 新增了一个字段。作为一名合格的 Java 程序员，你把它声明为 `private`。",
    why: "POJO 的每个字段要么是 public 的，要么有 getter 和 setter。只要有一个不满足，整个类就会交给 Kryo，而 Kryo 读不了 POJO 序列化器写入的数据。",
    more: ["类本身也必须是 public 的，并且有 public 的无参构造函数。"],
    task: "存储 `cents`，并让 `Wallet` 仍是 POJO。",
    goals: { cents: "`cents` 以数值类型存储" },
    hints: [
      "Flink 既要能读这个字段，也要能写它。",
      "把它改为 `public`，或添加 `getCents()` 和 `setCents(long)`。",
    ],
  },
  "upgrade-to-flink-2": {
    title: "升级到 Flink 2",
    story: "代码一行都没改。savepoint 由 Flink 1.20 写入，再由 Flink 2 恢复。",
    why: "Flink 1 把 `List` 交给 Kryo，而 Flink 2 为它提供了专用序列化器。二者不匹配，状态因此被拒绝。`Set` 和 `Map` 也是如此。",
    more: [
      "仍由 Kryo 处理的类型（如 `UUID`）同样有风险：Flink 2 的 Kryo 版本更新，可能读错旧字节而不报任何错误。",
    ],
    task: "先迈出第一步：留在 Flink 1.20，添加一个数组，供作业把列表搬进去。搬完之后就可以删除列表。",
    goals: { array: "存储了一个 `String[]` 字段", skus: "已存储的列表得以保留" },
    hints: [
      "在新版代码上方选择 Flink 1.20。",
      "数组在两个版本中使用同一种序列化器。添加 `public String[] items;`。",
    ],
    jobCode: "数组起初是 `null`。作业在下次遇到该购物车时把列表搬过去：",
  },
};
