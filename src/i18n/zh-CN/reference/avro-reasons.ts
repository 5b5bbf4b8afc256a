import type { avroRules } from "../../../engine/rules/avro-rules";
import type { Reasons } from "../../teaching";

export const avroReasons: Reasons<typeof avroRules> = {
  "avro/field-added": "写入方没有的字段，取读取方的默认值。",
  "avro/field-dropped": "读取方没有的字段会被跳过，该读取方也就得不到它的值。",
  "avro/field-ignored": "旧的读取方会跳过不认识的字段，因此新字段对它没有影响。",
  "avro/field-defaulted":
    "生产者停止写入某个字段后，旧的读取方在每条记录中都会读到它的默认值，且没有任何报错。",
  "avro/missing-default": "Avro 从不凭空造值。读取方有而写入方没有的字段，必须有默认值。",
  "avro/nullable-without-default":
    "含 `null` 的 union 允许字段为 null，但不允许缺失。只有默认值才能让字段成为可选。",
  "avro/default-on-enum-only": "枚举的默认值用于代替未知的枚举值。缺失的字段需要自己的默认值。",
  "avro/default-unusable": "Avro 的检查只看有没有默认值，解码器却要求它确实是该字段类型的合法值。",
  "avro/default-fits-later-branch":
    "在 Avro 1.11 及更早版本中，union 的默认值必须匹配第一个分支。Avro 1.12 允许匹配任意分支。",
  "avro/rename-loses-data":
    "没有别名时，重命名就是删除一个字段再添加另一个。默认值使之兼容，也取代了所有已存储的值。",
  "avro/rename-without-alias": "没有别名时，重命名就是删除一个字段再添加另一个。新字段无值可读。",

  "avro/field-aliased": "读取方的字段可以在 `aliases` 中列出曾用名，并取得以其中任一名称写入的值。",
  "avro/type-renamed": "两个命名类型的短名称相同，或读取方以写入方的名称为别名，二者即可匹配。",
  "avro/name-mismatch":
    "除非读取方有别名，否则 Avro 的检查把名称不同的 record、enum 和 fixed 视为不同类型。",
  "avro/alias-ambiguous":
    "字段的名称和别名只能匹配一个写入的字段。出现第二次匹配时，Avro 的检查会抛出异常。",
  "avro/alias-ignored":
    "Avro 的解码器只在全名匹配的 record 内应用字段别名。检查没有这么严格，所以能通过。",
  "avro/alias-takes-field":
    "解码器通过重命名写入的字段来应用别名，于是仍使用旧名称的字段就取不到值。",
  "avro/alias-chain": "Java 解码器会应用两次别名，因此值可能沿着别名链落入另一个字段。",
  "avro/type-alias-misfires":
    "类型的别名会重命名写入方 schema 中该类型的每一处，包括读取方仍需要旧名称的地方。",
  "avro/no-decoder":
    "读取记录之前，解码器要先应用别名并准备默认值。这一步一旦失败，无论检查结果如何，都读不出任何记录。",
  "avro/check-fails":
    "Avro 的检查和解码器是两套算法，配对字段的方式可能不同。Flink 和注册中心以检查为准。",

  "avro/type-changed":
    "Avro 可以拓宽数值类型，也能在 `string` 和 `bytes` 之间转换，此外不做任何类型转换。",
  "avro/promoted":
    "Avro 能无损地把 `int` 读成 `long` 或 `double`，把 `float` 读成 `double`，把 `string` 读成 `bytes`。",
  "avro/lossy-promotion":
    "Avro 允许某些无法容纳所有值的类型提升，如 `long` 到 `float`、`bytes` 到 `string`。",
  "avro/fixed-size-changed": "Fixed 类型存储时不带长度，因此读写双方的长度必须一致。",
  "avro/logical-type-changed": "逻辑类型不参与 Avro 的检查。原始值保持不变，却有了新的含义。",
  "avro/unit-changed": "Avro 把时间存储为纯数字，单位改变时不做换算。",
  "avro/decimal-scale-changed":
    "Decimal 只存储各位数字，小数点的位置由 schema 决定。修改小数位数（scale）会移动每个值的小数点。",
  "avro/decimal-precision-reduced":
    "Avro 的检查忽略 decimal 的精度，因此已存储的值可能超出新 schema 允许的位数。",
  "avro/symbol-added": "读取方的枚举值更多时，能读取以较少枚举值写入的所有数据。",
  "avro/symbol-missing": "写入的枚举值不在读取方的枚举中就无法读取，除非该枚举有默认值。",
  "avro/symbol-defaulted":
    "写入的枚举值不在读取方的枚举中时，会被读成该枚举的默认值，原本的含义随之丢失。",
  "avro/enum-default-on-field":
    "字段的默认值代替的是缺失的字段。只有写在枚举本身上的默认值，才能代替未知的枚举值。",
  "avro/branch-added": "读取方的 union 分支更多时，能读取以较少分支写入的所有数据。",
  "avro/null-not-allowed": "写入的 null 只能读入允许 null 的类型，默认值不会替换它。",
  "avro/branch-removed": "写入方 union 的每个分支，都需要读取方有能够接收它的类型。",
  "avro/branch-not-found":
    "Avro 的检查按短名称匹配 union 分支，解码器则按全名。修改命名空间可能通过前者，却在后者失败。",
  "avro/branch-misread":
    "没有分支与 record 的全名一致时，解码器会选一个字段匹配的分支，而那可能完全是另一种类型。",
};
