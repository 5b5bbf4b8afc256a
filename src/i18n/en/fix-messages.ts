import type { FixMessages } from "../../engine/format/messages/fix-messages";
import type { MessageTexts } from "../dictionary";
import { code, codeList } from "./words";

export const fixMessages: MessageTexts<FixMessages> = {
  "fix/add-uids": () => "Give every stateful operator a uid, and keep its state",
  "fix/pin-ids": ({ count }) => (count === 1 ? "Pin the old id" : `Pin the ${count} old ids`),
  "fix/restore-uid": ({ uid }) => `Put back the uid ${code(uid)}`,
  "fix/restore-max-parallelism": ({ value }) => `Put back the max parallelism of ${value}`,
  "fix/limit-parallelism": ({ value }) => `Scale to ${value}, the most that it allows`,
  "fix/keep-field": ({ name }) => `Keep the field ${code(name)}`,
  "fix/keep-beside": ({ name, beside }) => `Keep the old ${code(name)} beside ${code(beside)}`,
  "fix/restore-name": ({ name }) => `Name it ${code(name)} again`,
  "fix/restore-class-name": ({ name }) => `Name it ${code(name)} again, and then rename its file`,
  "fix/restore-type": ({ name, type }) => `Make ${code(name)} ${code(type)} again`,
  "fix/restore-class": ({ name }) => `Put ${code(name)} back as it was`,
  "fix/keep-class": ({ name }) => `Keep the class ${code(name)}`,
  "fix/put-back-constants": ({ names }) => `Put back ${codeList(names)}`,
  "fix/store-field": ({ name, modifier }) => `Remove ${code(modifier)} from ${code(name)}`,
  "fix/move-field-back": ({ name, type }) => `Move ${code(name)} back to ${code(type)}`,
  "fix/restore-pojo": ({ name }) => `Give ${code(name)} what a POJO needs`,
  "fix/pin-kryo": ({ name }) => `Pin ${code(name)} to Kryo with \`@TypeInfo\``,
  "fix/reorder-components": ({ names }) => `Swap the components ${codeList(names)}`,
  "fix/restore-hash-code": ({ name }) => `Put back the old \`hashCode()\` of ${code(name)}`,
  "fix/add-default": ({ name, value }) => `Give ${code(name)} the default ${code(value)}`,
  "fix/make-optional": ({ name }) => `Make ${code(name)} optional`,
  "fix/add-alias": ({ name, alias }) => `Give ${code(name)} the alias ${code(alias)}`,
  "fix/clear-aliases": ({ name }) => `Remove the aliases of ${code(name)}`,
  "fix/add-enum-default": ({ name, type }) =>
    `Let ${code(type)} read unknown symbols as ${code(name)}`,
  "fix/accept-both": ({ name, type }) => `Let ${code(name)} take ${code(type)} too`,
};
