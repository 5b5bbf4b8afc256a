import type { registryRules } from "../../../engine/rules/registry-rules";
import type { Reasons } from "../../teaching";

export const registryReasons: Reasons<typeof registryRules> = {
  "registry/older-version-unreadable":
    "非传递的级别只拿新版本与最新版本比较。更早版本的记录可能无法读取。",
  "registry/group-without-rules":
    "注册中心不比较不同兼容组的版本。没有迁移规则，记录就无法在各组之间转换。",
  "registry/rules-without-group":
    "迁移规则在消费者端运行，注册中心检查时不考虑它们。不兼容的变更还需要新的兼容组。",
  "registry/rules-inherited":
    "注册时不带规则集的版本会继承上一个版本的规则集，同样的规则因此会再执行一次。",
  "registry/migrated":
    "消费者会依次执行从写入方版本到自身版本之间各版本的迁移规则，再用自己的 schema 读取结果。",
  "registry/rule-changes-value":
    "迁移规则如何处理值，不受任何检查。它可能丢弃或改变值，却仍生成合法的记录。",
  "registry/rule-result-misfits":
    "规则的结果作为 Avro JSON，只按读取方的 schema 读取。默认值和别名都不生效，union 必须包装。",
  "registry/rule-error": "迁移规则出错会使该记录处理失败，除非规则的 `onFailure` 另有规定。",
  "registry/rule-refuses-record": "CONDITION 规则的结果为 false 时，该记录处理失败。",
  "registry/rule-stopped": "规则对每条记录都会执行。不会结束或占用内存过多的规则会拖住消费者。",
  "registry/rule-not-run":
    "本工具只能在一定限度内运行 JSONata 规则。其他规则对记录有何影响，这里无法判断。",
};
