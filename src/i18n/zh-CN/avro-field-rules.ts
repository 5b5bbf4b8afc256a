import type { avroFieldRules, Rename } from "../../engine/rules/avro-field-rules";
import type { AvroPlace } from "../../engine/rules/avro-params";
import type { RuleTexts } from "../dictionary";
import { isForward } from "../direction";
import { place, reader, shown, writer, written } from "./avro-words";
import { code, zh } from "./words";

function cannotRead(p: AvroPlace): string {
  return zh`${reader(p)} 无法读取${isForward(p) ? "已不再包含" : "缺少"}该字段的 ${written(p)}`;
}

function defaultAdvice(p: AvroPlace, fix: string): string {
  return isForward(p)
    ? "保留该字段。如要下线它，先注册一个为它设置默认值的版本，并把所有消费者升级到该版本。"
    : fix;
}

function aliasAdvice(p: Rename): string {
  return isForward(p)
    ? `继续写入 ${code(p.to)}：别名只对声明了它的读取方有效。或者新建兼容组，并配上迁移规则。`
    : `给 ${code(p.to)} 加上 ${code(`"aliases": ["${p.from}"]`)}，值就能保留下来。`;
}

function looksRenamed(p: Rename): string {
  const [older, newer] = isForward(p) ? [p.to, p.from] : [p.from, p.to];
  return `${code(older)} 似乎被重命名为 ${code(newer)}`;
}

export const avroFieldRuleTexts: RuleTexts<typeof avroFieldRules> = {
  "avro/field-added": {
    title: "添加了字段",
    reason: "写入方没有的字段，取读取方的默认值。",
    message: (p) => zh`${place(p)} 是新字段。${written(p)} 会取其默认值 ${code(p.after)}。`,
  },
  "avro/field-dropped": {
    title: "删除了字段",
    reason: "读取方没有的字段会被跳过，该读取方也就得不到它的值。",
    message: (p) =>
      zh`${reader(p)} 没有 ${place(p)}，因此它在 ${written(p)} 中的值${p.before === undefined ? "" : `（如 ${code(p.before)}）`}会被丢弃。`,
    advice: () => "如果仍需要这个值，请保留该字段。",
  },
  "avro/field-ignored": {
    title: "旧的读取方会跳过新字段",
    reason: "旧的读取方会跳过不认识的字段，因此新字段对它没有影响。",
    message: (p) => zh`${place(p)} 是 ${writer(p)} 的新字段。使用 ${reader(p)} 的读取方会跳过它。`,
  },
  "avro/field-defaulted": {
    title: "旧的读取方会读到默认值",
    reason: "生产者停止写入某个字段后，旧的读取方在每条记录中都会读到它的默认值，且没有任何报错。",
    message: (p) =>
      zh`${writer(p)} 不再写入 ${place(p)}，因此使用 ${reader(p)} 的读取方在每条记录中都会读到默认值 ${code(p.after)}。`,
    advice: () => "在生产者停止写入该字段之前，请确认没有消费者依赖它。",
  },
  "avro/missing-default": {
    title: "字段没有默认值",
    reason: "Avro 从不凭空造值。读取方有而写入方没有的字段，必须有默认值。",
    message: (p) => zh`${place(p)} 没有默认值，因此 ${cannotRead(p)}。`,
    advice: (p) => defaultAdvice(p, '为它设置 `"default"`，或用 `"default": null` 把它改为可选。'),
  },
  "avro/nullable-without-default": {
    title: "可为 null 不等于可选",
    reason: "含 `null` 的 union 允许字段为 null，但不允许缺失。只有默认值才能让字段成为可选。",
    message: (p) => zh`${place(p)} 可以为 null，但没有默认值，因此 ${cannotRead(p)}。`,
    advice: (p) => defaultAdvice(p, '添加 `"default": null`，并把 `"null"` 放在 union 的第一位。'),
  },
  "avro/default-on-enum-only": {
    title: "枚举的默认值不是字段的默认值",
    reason: "枚举的默认值用于代替未知的枚举值。缺失的字段需要自己的默认值。",
    message: (p) =>
      zh`${code(p.type)} 的默认值只用于代替未知的枚举值。${place(p)} 本身没有默认值，因此 ${cannotRead(p)}。`,
    advice: (p) => defaultAdvice(p, '在字段上也设置 `"default"`。'),
  },
  "avro/default-unusable": {
    title: "默认值不可用",
    reason: "Avro 的检查只看有没有默认值，解码器却要求它确实是该字段类型的合法值。",
    message: (p) =>
      zh`${reader(p)} 中 ${place(p)} 的默认值 ${code(p.found)} 不是合法的 ${code(p.type)}。Avro 的检查会放过它，但解码器读取任何 ${written(p)} 都会失败。`,
    advice: (p) => defaultAdvice(p, "请改正默认值。枚举值区分大小写。"),
  },
  "avro/default-fits-later-branch": {
    title: "默认值只匹配靠后的分支",
    reason:
      "在 Avro 1.11 及更早版本中，union 的默认值必须匹配第一个分支。Avro 1.12 允许匹配任意分支。",
    message: (p) =>
      zh`${reader(p)} 中 ${place(p)} 的默认值与 union 的第一个分支不匹配。Avro 1.12 接受这种写法；Flink 使用的 Avro 1.11 则拒绝该 schema。`,
    advice: () => "把默认值所属的分支移到 union 的最前面。",
  },
  "avro/rename-loses-data": {
    title: "疑似重命名",
    reason:
      "没有别名时，重命名就是删除一个字段再添加另一个。默认值使之兼容，也取代了所有已存储的值。",
    message: (p) =>
      zh`${looksRenamed(p)}，而默认值掩盖了这一点。${reader(p)} 会丢弃 ${written(p)} 中的 ${code(p.from)}，并用默认值填充 ${code(p.to)}${shown(p)}。`,
    advice: aliasAdvice,
  },
  "avro/rename-without-alias": {
    title: "疑似重命名",
    reason: "没有别名时，重命名就是删除一个字段再添加另一个。新字段无值可读。",
    message: (p) =>
      zh`${looksRenamed(p)}，但在 Avro 看来，是删除了一个字段，又添加了一个没有默认值的字段。${reader(p)} 无法读取 ${written(p)}。`,
    advice: aliasAdvice,
  },
};
