import type { POJO_LESSONS } from "../../../lessons/tracks/pojo";
import type { LessonTexts } from "../../teaching";

export const pojoLessons: LessonTexts<typeof POJO_LESSONS> = {
  "state-and-savepoints": {
    title: "状态、savepoint 与序列化器",
    primer: [
      "Flink 作业是处理无尽事件流的 Java 程序。它在事件之间记住的内容就是状态：这里是商店每位顾客对应的一个 `Customer`。",
      "要部署新代码而不忘掉这些顾客，就得创建 savepoint，即写在文件里的全部状态的副本。序列化器负责把每个对象（即记录）转换成字节。",
      "然后进行恢复：新代码启动，把这些字节读回来。如果类变了，字节就可能对不上。",
    ],
    story: "“旧版”编辑器里是写入 savepoint 的类，“新版”里是读取它的类。新版给新顾客 100 积分。",
    why: "savepoint 只保存值，不保存代码。Flink 先创建一个有 100 积分的 `Customer`，再用已存储的积分覆盖它。在“记录”中可以看到几位顾客恢复前后的样子。",
    more: ["方法同样不会被存储，所以大多可以随意修改。接下来的课程要改的是会被存储的东西：字段。"],
    task: "给新顾客 250 积分，并确认恢复出的顾客仍保留自己的积分。",
    goals: { bonus: "新建的 `Customer` 的 `points` 为 250", points: "恢复出的顾客保留原有积分" },
    hints: ["点击代码直接输入，结论会随之更新。", "写成 `public int points = 250;`。"],
  },
  "add-field": {
    title: "添加字段",
    story:
      "你的作业为俱乐部的每位会员保存一个 `Member`。新代码添加了字段 `tier`，而 savepoint 对它一无所知。",
    why: "`Member` 是 POJO，所以 Flink 能看出哪个字段是新的，并通过迁移把每条记录带过来。`tier` 从未存储过，所以它是 `null`。",
    more: [
      "Flink 的文档说新字段会取 Java 的默认值。实际上，它取的是类的初始化代码和无参构造函数赋予的值。",
      "POJO 从 Flink 1.8 起支持演进，在此之前只有 Avro 类型支持。",
    ],
    task: "让每位恢复出的会员都从 `basic` 等级开始。",
    goals: { tier: '恢复出的记录等级为 `"basic"`' },
    hints: [
      "Flink 先调用 `new Member()`，再填入已存储的字段。",
      '在新版代码中写 `public String tier = "basic";`。',
    ],
  },
  "remove-field": {
    title: "删除字段",
    story: "已经没人发传真了。同事在清理代码时删除了 `fax`，顺手把 `email` 也删了。",
    why: "Flink 允许删除字段，而且不给任何警告。这些字段的值会被丢弃，之后的 checkpoint 和 savepoint 中都不再有。",
    more: [
      "Flink 仍会先读取被删除的字段，再丢弃它。如果字段的类型是你自己的类，请把该类保留到下一个 savepoint。",
      "把已存储的字段改成 `transient` 或 `static` 不算删除，反而会导致恢复失败。",
    ],
    task: "只丢掉传真号码，别的都不丢。",
    goals: { name: "保留 `name`", email: "保留 `email`", fax: "删除 `fax`" },
    hints: ["在“记录”中看看哪些值被丢弃了。", "把 `public String email;` 加回新版代码。"],
  },
  "rename-field": {
    title: "重命名字段",
    story: "`total` 这个名字比 `amount` 更好，IDE 一秒钟就改完了。",
    why: "Flink 按名称匹配字段，所以它看到的是删除一个字段、添加另一个字段。作业顺利启动，而每个 total 都是 `0.0`。",
    more: ["把字段下移到子类，同样会丢失它的值。上移到父类则是安全的。"],
    task: "给 `Order` 添加方法 `getTotal()`，让它返回每个恢复出的订单的金额。",
    goals: { total: "恢复出的订单，其 total 等于已存储的金额" },
    hints: [
      "只有名为 `amount` 的字段才能保住这个值。",
      "保留 `amount`，再添加 `public double getTotal() { return amount; }`。",
    ],
    mistakes: {
      early:
        "复制 `amount` 的时机太早了。Flink 先调用 `new Order()`，执行初始化代码时 `amount` 还是 `0.0`，之后才填入已存储的字段。所以这份副本恢复后是 `0.0`。",
      empty:
        "金额保住了，但 `total` 从未存储过，所以恢复出的订单在这个字段里都没有金额。只有运行中的作业才能把它复制过去（见下文）。getter 则无需复制，每次调用时直接读取 `amount`。",
    },
    jobCode:
      "若要重命名字段本身，请保留 `amount`，添加 `Double total`，让作业在遇到每个订单时复制它的值。所有订单都处理过之后，才能删除 `amount`。",
  },
  "change-type": {
    title: "拓宽数值类型",
    story: "有个视频的播放量快到二十亿了，于是 `views` 从 `int` 改成了 `long`。",
    why: "Java 会自动拓宽，Flink 却不做任何转换。`int` 和 `long` 的序列化器不同，所以 Flink 拒绝恢复该状态。",
    more: [
      "Flink 的文档说字段的类型不能修改。它实际比较的是序列化器，所以 `int` 改成 `Integer` 没有问题；反过来改，遇到已存储的 `null` 就会失败。",
    ],
    task: "保留已存储的计数，并添加一个 `long` 字段来容纳更大的计数，名称随意。",
    goals: { wide: "存储了一个 `long` 字段", views: "已存储的计数得以保留" },
    hints: [
      "字段不能改类型，但新字段可以是任何类型。",
      "保留 `int views`，再添加 `public long allViews;`。",
    ],
    mistakes: {
      early:
        "复制 `views` 的时机太早了。Flink 先执行初始化代码，再填入已存储的字段，所以这份副本恢复后是 `0`。只有作业才能复制这个值。",
    },
    jobCode: "新字段从 `0` 开始。作业在下次遇到该视频时把计数搬过去：",
  },
  "rename-class": {
    title: "移动类",
    story: "`Session` 新增了 `device`，并移到了包 `com.example.web`。",
    why: "savepoint 按全限定名（含包名）识别类。Flink 去找 `com.example.Session`，它却已经不在了。",
    more: ["如果确实必须重命名类，请用 State Processor API 重写 savepoint。"],
    task: "上线 `device`，并保证能够恢复。",
    goals: { device: "`device` 以 `String` 类型存储" },
    hints: ["两项变更中只有一项有害。", "把第一行改回 `package com.example;`。"],
  },
  "enum-constants": {
    title: "修改枚举",
    story: "包裹现在可以是 `LOST` 了。已经多年没有包裹是 `FAXED`，于是删除了这个常量。",
    why: "savepoint 列出了枚举的所有常量，不论是否用到，Flink 都会逐个查找。少了一个，恢复就会失败。",
    more: [
      "Flink 的“状态数据结构升级”文档没有提到枚举。常量可以添加和重排，但绝不能删除或重命名。",
    ],
    task: "添加 `LOST`，并保证能够恢复。",
    goals: { lost: "`Status` 新增 `LOST`" },
    hints: [
      "常量可以退役，而不必删除。",
      "把 `FAXED` 加回列表的任意位置，可以标注 `@Deprecated`。",
    ],
  },
};
