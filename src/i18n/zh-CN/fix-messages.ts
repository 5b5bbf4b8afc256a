import type { FixMessages } from "../../engine/format/messages/fix-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList } from "./words";

export const fixMessages: MessageTexts<FixMessages> = {
  "fix/add-uids": () => "给每个有状态的算子设置 uid，并保留其状态",
  "fix/pin-ids": ({ count }) => (count === 1 ? "固定原来的 id" : `固定原来的 ${count} 个 id`),
  "fix/restore-uid": ({ uid }) => `改回 uid ${code(uid)}`,
  "fix/restore-max-parallelism": ({ value }) => `把最大并行度改回 ${value}`,
  "fix/limit-parallelism": ({ value }) => `把并行度设为上限 ${value}`,
  "fix/keep-field": ({ name }) => `保留字段 ${code(name)}`,
  "fix/keep-beside": ({ name, beside }) => `同时保留 ${code(name)} 和 ${code(beside)}`,
  "fix/restore-name": ({ name }) => `把名称改回 ${code(name)}`,
  "fix/restore-class-name": ({ name }) => `把名称改回 ${code(name)}，之后请重命名其文件`,
  "fix/restore-type": ({ name, type }) => `把 ${code(name)} 改回 ${code(type)}`,
  "fix/restore-class": ({ name }) => `把 ${code(name)} 恢复原样`,
  "fix/keep-class": ({ name }) => `保留类 ${code(name)}`,
  "fix/put-back-constants": ({ names }) => `加回 ${codeList(names)}`,
  "fix/store-field": ({ name, modifier }) => `去掉 ${code(name)} 的 ${code(modifier)}`,
  "fix/move-field-back": ({ name, type }) => `把 ${code(name)} 移回 ${code(type)}`,
  "fix/restore-pojo": ({ name }) => `让 ${code(name)} 满足 POJO 的要求`,
  "fix/pin-kryo": ({ name }) => `用 \`@TypeInfo\` 让 ${code(name)} 固定使用 Kryo`,
  "fix/reorder-components": ({ names }) => `交换组件 ${codeList(names)}`,
  "fix/restore-hash-code": ({ name }) => `恢复 ${code(name)} 原来的 \`hashCode()\``,
  "fix/add-default": ({ name, value }) => `为 ${code(name)} 设置默认值 ${code(value)}`,
  "fix/make-optional": ({ name }) => `把 ${code(name)} 改为可选`,
  "fix/add-alias": ({ name, alias }) => `为 ${code(name)} 添加别名 ${code(alias)}`,
  "fix/clear-aliases": ({ name }) => `删除 ${code(name)} 的别名`,
  "fix/add-enum-default": ({ name, type }) => `让 ${code(type)} 把未知枚举值读作 ${code(name)}`,
  "fix/accept-both": ({ name, type }) => `让 ${code(name)} 也接受 ${code(type)}`,
};
