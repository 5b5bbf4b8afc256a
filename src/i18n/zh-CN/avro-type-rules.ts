import type { AvroPlace } from "../../engine/rules/avro-params";
import type { avroTypeRules, ShownChange } from "../../engine/rules/avro-type-rules";
import type { RuleTexts } from "../dictionary";
import { isForward } from "../direction";
import { place, reader, shown, writer, written } from "./avro-words";
import { code, codeList, zh } from "./words";

function writtenAndRead(p: AvroPlace & { from: string; to: string }): string {
  return zh`${place(p)} 在 ${writer(p)} 中是 ${code(p.from)}，在 ${reader(p)} 中是 ${code(p.to)}`;
}

function keepType(p: AvroPlace & { from: string; to: string }): string {
  return `保留 ${code(isForward(p) ? p.to : p.from)}，另加一个带默认值的字段来使用新类型。`;
}

function reinterpreted(p: ShownChange, how: string): string {
  return `${writtenAndRead(p)}。Avro 接受这项变更，但${how}${shown(p)}。`;
}

function keepNamespace({ branch }: { branch: string }): string {
  return `保持命名空间不变，或给读取方的类型加上别名 ${code(branch)}，且不要让其他类型使用该别名。`;
}

export const avroTypeRuleTexts: RuleTexts<typeof avroTypeRules> = {
  "avro/type-changed": {
    title: "类型改变",
    reason: "Avro 可以拓宽数值类型，也能在 `string` 和 `bytes` 之间转换，此外不做任何类型转换。",
    message: (p) =>
      zh`${writtenAndRead(p)}。Avro ${p.narrows ? "从不收窄类型" : "没有这种转换"}，因此含有这种值的 ${written(p)} 无法读取。`,
    advice: keepType,
  },
  "avro/promoted": {
    title: "类型提升",
    reason:
      "Avro 能无损地把 `int` 读成 `long` 或 `double`，把 `float` 读成 `double`，把 `string` 读成 `bytes`。",
    message: (p) => `${writtenAndRead(p)}。Avro 会无损地转换每个值。`,
  },
  "avro/lossy-promotion": {
    title: "会改变值的类型提升",
    reason: "Avro 允许某些无法容纳所有值的类型提升，如 `long` 到 `float`、`bytes` 到 `string`。",
    message: (p) =>
      reinterpreted(p, p.from === "bytes" ? "不是 UTF-8 的字节会变成乱码" : "较大的值会被舍入"),
    advice: (p) => `如果不存在这样的值，则没有影响；否则请保留 ${code(p.from)}。`,
  },
  "avro/fixed-size-changed": {
    title: "Fixed 的长度变了",
    reason: "Fixed 类型存储时不带长度，因此读写双方的长度必须一致。",
    message: (p) =>
      zh`${place(p)} 在 ${writer(p)} 中是 ${p.from} 字节，在 ${reader(p)} 中是 ${p.to} 字节，因此含有这种值的 ${written(p)} 无法读取。`,
    advice: () => "保持长度不变，另加一个带默认值的字段来使用新长度。",
  },
  "avro/logical-type-changed": {
    title: "逻辑类型改变",
    reason: "逻辑类型不参与 Avro 的检查。原始值保持不变，却有了新的含义。",
    message: (p) => reinterpreted(p, "不做任何转换，每个值的含义都会改变"),
    advice: keepType,
  },
  "avro/unit-changed": {
    title: "单位改变",
    reason: "Avro 把时间存储为纯数字，单位改变时不做换算。",
    message: (p) => reinterpreted(p, "只保留数值，不换算单位"),
    advice: keepType,
  },
  "avro/decimal-scale-changed": {
    title: "Decimal 的小数位数变了",
    reason:
      "Decimal 只存储各位数字，小数点的位置由 schema 决定。修改小数位数（scale）会移动每个值的小数点。",
    message: (p) => reinterpreted(p, "数字不变，小数点却会移动"),
    advice: keepType,
  },
  "avro/decimal-precision-reduced": {
    title: "Decimal 的精度降低",
    reason: "Avro 的检查忽略 decimal 的精度，因此已存储的值可能超出新 schema 允许的位数。",
    message: (p) =>
      zh`${writtenAndRead(p)}。Avro 接受这项变更，但 ${written(p)} 中的位数可能超出新精度，转换时可能被拒绝或舍入。`,
    advice: () => "保留较大的精度。",
  },
  "avro/symbol-added": {
    title: "枚举值增多",
    reason: "读取方的枚举值更多时，能读取以较少枚举值写入的所有数据。",
    message: (p) =>
      zh`${reader(p)} 还允许 ${place(p)} 取 ${codeList(p.symbols)}，而 ${written(p)} 中不会出现这些值。`,
  },
  "avro/symbol-missing": {
    title: "缺少枚举值",
    reason: "写入的枚举值不在读取方的枚举中就无法读取，除非该枚举有默认值。",
    message: (p) =>
      zh`${reader(p)} 中的 ${code(p.type)} 缺少 ${codeList(p.symbols)}，又没有默认值，因此 ${place(p)} 取这些值的 ${written(p)} 无法读取。`,
    advice: (p) =>
      isForward(p)
        ? '先注册一个枚举带 `"default"` 的版本，把所有消费者升级到该版本，再添加枚举值。'
        : '保留该枚举值，或为枚举设置 `"default"` 来代替它。',
  },
  "avro/symbol-defaulted": {
    title: "枚举值被读成默认值",
    reason: "写入的枚举值不在读取方的枚举中时，会被读成该枚举的默认值，原本的含义随之丢失。",
    message: (p) =>
      zh`${reader(p)} 的 ${place(p)} 缺少 ${codeList(p.symbols)}，会改读为 ${code(p.fallback)}。`,
    advice: (p) => `请确保读取方把 ${code(p.fallback)} 当作“未知”处理。`,
  },
  "avro/enum-default-on-field": {
    title: "默认值应写在枚举上",
    reason: "字段的默认值代替的是缺失的字段。只有写在枚举本身上的默认值，才能代替未知的枚举值。",
    message: (p) =>
      zh`${reader(p)} 中的 ${code(p.type)} 缺少 ${codeList(p.symbols)}，因此 ${place(p)} 取这些值的 ${written(p)} 无法读取。字段的默认值只代替缺失的字段，从不代替枚举值。`,
    advice: (p) => {
      const fix = `在枚举的 \`symbols\` 旁加上 ${code(`"default": "${p.fallback}"`)}`;
      return isForward(p)
        ? `旧版本需要${fix}。先注册这个版本，把所有消费者升级过去，再添加枚举值。`
        : `${fix}。`;
    },
  },
  "avro/branch-added": {
    title: "Union 分支增多",
    reason: "读取方的 union 分支更多时，能读取以较少分支写入的所有数据。",
    message: (p) =>
      zh`${reader(p)} 还允许 ${place(p)} 为 ${codeList(p.branches)}，而 ${written(p)} 中不会出现这些类型。`,
  },
  "avro/null-not-allowed": {
    title: "不允许 null",
    reason: "写入的 null 只能读入允许 null 的类型，默认值不会替换它。",
    message: (p) =>
      zh`${place(p)} 在 ${writer(p)} 中可以为 null，在 ${reader(p)} 中却是 ${code(p.to)}。此处为 null 的 ${written(p)} 无法读取。${p.hasDefault ? "默认值不会替换 null。" : ""}`,
    advice: (p) =>
      isForward(p)
        ? "让它保持必填，或在任何生产者写入 null 之前，把所有消费者升级到可为 null 的版本。"
        : '在 union 中保留 `"null"`。',
  },
  "avro/branch-removed": {
    title: "缺少 union 分支",
    reason: "写入方 union 的每个分支，都需要读取方有能够接收它的类型。",
    message: (p) => {
      const fate = p.readAs
        ? `Avro 的检查会拒绝，而解码器会把这种值当作 ${code(p.readAs)}`
        : `含有这种值的 ${written(p)} 无法读取`;
      return zh`${place(p)} 在 ${writer(p)} 中可以是 ${code(p.branch)}，在 ${reader(p)} 中却是 ${code(p.to)}。${fate}。`;
    },
    advice: (p) =>
      isForward(p)
        ? "在任何生产者写入该分支之前，把所有消费者升级到包含它的版本。"
        : `在 union 中保留 ${code(p.branch)}。`,
  },
  "avro/branch-not-found": {
    title: "通过检查，却解码失败",
    reason:
      "Avro 的检查按短名称匹配 union 分支，解码器则按全名。修改命名空间可能通过前者，却在后者失败。",
    message: (p) =>
      zh`在 ${place(p)} 处，Avro 的检查把 ${code(p.branch)} 视为 ${code(p.meant)}，但解码器按全名查找 union 分支，结果找不到。${reader(p)} 无法读取含有这种值的 ${written(p)}。`,
    advice: keepNamespace,
  },
  "avro/branch-misread": {
    title: "被读成另一个分支",
    reason:
      "没有分支与 record 的全名一致时，解码器会选一个字段匹配的分支，而那可能完全是另一种类型。",
    message: (p) =>
      zh`在 ${place(p)} 处，Avro 的解码器没有把 ${code(p.branch)} 当作 ${code(p.meant)}，而是当作字段恰好匹配的 ${code(p.readAs)}。${reader(p)} 会把这种值读成错误的类型。`,
    advice: keepNamespace,
  },
};
