import type { Rename } from "../../engine/rules/avro-field-rules";
import type { avroNameRules } from "../../engine/rules/avro-name-rules";
import type { RuleTexts } from "../dictionary";
import { isForward } from "../direction";
import { place, reader, shown, writer, written } from "./avro-words";
import { code, codeList, zh } from "./words";

const WHY_NO_DECODER = {
  duplicate: (name: string) => `别名使两个字段或分支同名，都叫 ${name}`,
  "writer-default": (name: string) =>
    `应用别名时会重新校验写入方 schema 的默认值，而 ${name} 的默认值通不过`,
  "reader-default": (name: string) => `${name} 的默认值与其类型不符`,
};

function fate(p: Rename): string {
  return p.after === undefined
    ? zh`${code(p.to)} 没有默认值，因此 ${written(p)} 无法读取`
    : zh`读取 ${written(p)} 时，${code(p.to)} 会取默认值${shown(p)}`;
}

export const avroNameRuleTexts: RuleTexts<typeof avroNameRules> = {
  "avro/field-aliased": {
    title: "通过别名重命名字段",
    reason: "读取方的字段可以在 `aliases` 中列出曾用名，并取得以其中任一名称写入的值。",
    message: (p) => zh`${reader(p)} 通过别名把 ${code(p.from)} 读作 ${place(p)}，原值保留不变。`,
  },
  "avro/type-renamed": {
    title: "类型被重命名",
    reason: "两个命名类型的短名称相同，或读取方以写入方的名称为别名，二者即可匹配。",
    message: (p) => `${reader(p)} 根据短名称或别名，把 ${code(p.from)} 视为 ${code(p.to)}。`,
  },
  "avro/name-mismatch": {
    title: "重命名类型但没有别名",
    reason: "除非读取方有别名，否则 Avro 的检查把名称不同的 record、enum 和 fixed 视为不同类型。",
    message: (p) =>
      zh`${place(p)} 的类型在 ${writer(p)} 中是 ${code(p.from)}，在 ${reader(p)} 中是 ${code(p.to)}。Avro 的检查把它们视为不同类型，判定不兼容。`,
    advice: (p) =>
      isForward(p)
        ? `保留名称 ${code(p.to)}：别名只对声明了它的读取方有效。`
        : `保留原名，或给 ${code(p.to)} 加上 ${code(`"aliases": ["${p.from}"]`)}。`,
  },
  "avro/alias-ambiguous": {
    title: "别名匹配了多次",
    reason: "字段的名称和别名只能匹配一个写入的字段。出现第二次匹配时，Avro 的检查会抛出异常。",
    message: (p) =>
      zh`按 ${reader(p)} 中的名称和别名，${place(p)} 同时匹配 ${writer(p)} 中的 ${codeList(p.matches)}。匹配多于一次时，Avro 的检查会抛出异常。`,
    advice: () => "删除多余的别名，使它只匹配一个写入的字段，且只匹配一次。",
  },
  "avro/alias-ignored": {
    title: "解码器会忽略此别名",
    reason: "Avro 的解码器只在全名匹配的 record 内应用字段别名。检查没有这么严格，所以能通过。",
    message: (p) =>
      zh`Avro 的检查会通过别名把 ${code(p.from)} 对应到 ${place(p)}，但解码器只在 record 的全名未变或有别名时才这样做。${fate(p)}。`,
    advice: () => "保持 record 的命名空间不变，或把它原来的全名加入 `aliases`。",
  },
  "avro/alias-takes-field": {
    title: "别名抢走了另一个字段的值",
    reason: "解码器通过重命名写入的字段来应用别名，于是仍使用旧名称的字段就取不到值。",
    message: (p) =>
      zh`在 ${reader(p)} 中，别名把 ${code(p.from)} 的值转给了 ${code(p.takenBy)}。Avro 的检查认为 ${place(p)} 能得到该值，但解码器从不复制值。${fate(p)}。`,
    advice: () => "每个写入的名称只能对应一个字段，无论是按字段名还是按别名。",
  },
  "avro/alias-chain": {
    title: "别名被应用了两次",
    reason: "Java 解码器会应用两次别名，因此值可能沿着别名链落入另一个字段。",
    message: (p) =>
      zh`Java 解码器比 Avro 的检查更进一步地追踪 ${reader(p)} 的别名，因此 ${written(p)} 中 ${code(p.from)} 的值最终落入 ${place(p)}。`,
    advice: () => "不要把正在使用的名称用作其他字段或类型的别名。",
  },
  "avro/type-alias-misfires": {
    title: "类型的别名处处生效",
    reason: "类型的别名会重命名写入方 schema 中该类型的每一处，包括读取方仍需要旧名称的地方。",
    message: (p) =>
      zh`${reader(p)} 中的别名把所有 ${code(p.from)} 都改名为 ${code(p.to)}，连需要另一个名称的 ${place(p)} 也不例外。Avro 的检查在此处能通过，但 ${written(p)} 会解码失败。`,
    advice: (p) => `统一重命名所有用到 ${code(p.from)} 的地方，或删除该别名。`,
  },
  "avro/no-decoder": {
    title: "解码器无法启动",
    reason:
      "读取记录之前，解码器要先应用别名并准备默认值。这一步一旦失败，无论检查结果如何，都读不出任何记录。",
    message: (p) =>
      zh`无论 Avro 的检查结果如何，${reader(p)} 都完全无法读取 ${written(p)}：${WHY_NO_DECODER[p.cause](code(p.name))}。`,
    advice: (p) =>
      p.cause === "reader-default"
        ? "请改正默认值。"
        : "删除有问题的别名，改在代码或迁移规则中转换该值。",
  },
  "avro/check-fails": {
    title: "Avro 的检查判定不兼容",
    reason: "Avro 的检查和解码器是两套算法，配对字段的方式可能不同。Flink 和注册中心以检查为准。",
    message: (p) =>
      zh`Avro 的检查对 ${reader(p)} 和 ${writer(p)} 的字段配对方式与解码器不同，并判定二者不兼容${p.problems.length > 0 ? `：${codeList(p.problems)}` : ""}。`,
    advice: () => "请查找是否有别名与其他字段或类型同名。",
  },
};
