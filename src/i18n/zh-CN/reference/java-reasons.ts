import type { languageRules } from "../../../engine/rules/language-rules";
import type { pojoRules } from "../../../engine/rules/pojo-rules";
import type { Reasons } from "../../teaching";

export const javaReasons: Reasons<typeof pojoRules & typeof languageRules> = {
  "pojo/field-added":
    "POJO 添加字段后，Flink 会迁移状态。新字段的值由类的初始化代码和无参构造函数决定，不一定是 Java 的默认值。",
  "pojo/field-removed":
    "POJO 删除字段后，Flink 会迁移状态并丢弃该字段的值。之后的 checkpoint 和 savepoint 中都不再有这些值。",
  "pojo/field-renamed":
    "Flink 按名称匹配字段，因此重命名就是删除一个字段再添加另一个。恢复能成功，值却丢了。",
  "pojo/field-moved":
    "Flink 只在声明该字段的类及其父类中查找已存储的字段。移到别处的字段视同被删除，值不会保留。",
  "pojo/field-retyped":
    "Flink 比较新旧字段的序列化器，不做任何类型转换。连 `int` 改成 `long` 也会被拒绝。",
  "pojo/field-unboxed":
    "基本类型与其包装类共用序列化器，所以检查能通过。但已存储的 null 无法赋给基本类型的字段。",
  "pojo/field-not-stored":
    "Flink 通过反射找到旧字段，并要求它有序列化器。如果字段变成了 `transient`、`static`，或所在的类不再被继承，就没有序列化器。",
  "pojo/class-renamed":
    "savepoint 记录了每个 POJO 类的全限定名。类名或包名一变，就是另一种类型，无法接管原来的状态。",
  "pojo/class-removed":
    "Flink 会先读取被删除的字段再丢弃，这需要该字段的类，即使已存储的值全是 null。",
  "pojo/removed-field-unreadable":
    "被删除的字段仍会被读取一次，读入其类的当前版本。该类必须仍能容纳旧值。",
  "pojo/cannot-instantiate":
    "Flink 为每条已存储的记录创建一个空对象，再填入数据。这要求它是具体类，且无参构造函数可用。",
  "pojo/became-kryo":
    "只要违反任何一条 POJO 规则，整个类就会交由 Kryo 序列化。Kryo 无法读取 POJO 序列化器写入的数据。",
  "pojo/left-kryo": "把类改造成 POJO 会换用另一种序列化器，而它无法读取 Kryo 写入的数据。",
  "enum/constants-changed": "savepoint 按名称记录枚举常量，因此可以随意添加和重排。",
  "enum/constant-removed":
    "Flink 会查找 savepoint 列出的每个常量，不论是否有记录用到。任何常量都不能删除或重命名。",
  "record/removal-bug":
    "Java record 只删除组件，且其余组件按字母顺序排列时，Flink 会把值放到原来的位置上，导致越界。",
  "record/constructor-rejects":
    "Flink 用规范构造函数创建恢复出的 Java record，并为新组件传入 null、0 或 false。构造函数中的校验可能拒绝这些值。",
  "record/constructor-changed":
    "每个恢复出的 Java record 都会经过规范构造函数。其中的新代码可能拒绝或改变存储时正常的值。",
  "record/constructor-runs":
    "Java record 的规范构造函数会对每个恢复出的值执行，因此其中的校验也作用于旧数据。",
  "subclass/removed": "子类的对象按该子类的名称存储，没有这个类就无法读取。",
  "subclass/misread":
    "Flink 只检查声明的类。堆内存后端不保存子类的布局，会按新字段读取它的旧字节。",
  "subclass/changed": "Flink 只检查声明的类，因此子类的变更要到读取其对象时才会暴露。",
  "subclass/not-written":
    "除非整个状态发生迁移，否则 RocksDB 会沿用子类的旧序列化器。在此之前，子类新增的字段不会被存储。",

  "kotlin/not-a-pojo":
    "Kotlin 类只有在属性都是 `var` 且有无参构造函数时才是 POJO。因此大多数 data class 都交由 Kryo 序列化。",
  "kotlin/class-changed":
    "由 Kryo 序列化的 Kotlin 类发生变更时，Flink 的检查发现不了。在 Kryo 和 POJO 序列化器之间切换则会被拒绝。",
  "scala/case-class":
    "Flink 自带的序列化器像对待 Tuple 一样按位置存储 case class，因此它无法演进。",
  "scala/fields-changed": "Flink 自带的序列化器会拒绝字段数量不同的 case class，默认参数不起作用。",
  "language/not-analysed": "本工具只读取 Kotlin 或 Scala 类的参数，信息不足时不给出结论。",
};
