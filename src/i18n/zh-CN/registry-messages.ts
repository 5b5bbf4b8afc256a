import type {
  RegistryMessages,
  RuleName,
  RuleSetFault,
} from "../../engine/format/messages/registry-messages";
import type { MessageTexts } from "../dictionary";
import { javaDifference } from "./jsonata4java";
import { code, codeList, digits } from "./words";

const ACCEPTED = {
  none: "所有值都会保留",
  "changes-data": "但有值会丢失或改变",
  unknown: "但无法确定消费者会读到什么",
  fails: "但部分记录无法读取",
};

const HALTED = {
  time: "运行时间过长，已被终止",
  depth: "无限递归，已被终止",
  size: "生成的值过大，已被终止",
  type: "不是 JSONata，本工具无法运行",
  regex: "含有带环视或反向引用的正则表达式，本工具无法运行",
  long: "用到了超过 2^53 的 long，本工具无法精确计算",
  action: "在 `onSuccess` 中指定了自定义动作，本工具无法运行",
};

const REFUSED: Record<RuleSetFault, (rule: string) => string> = {
  "same-name": (rule) => `有两条规则都叫 ${rule}`,
  "no-name": () => "有规则没有名称",
  "bad-name": (rule) =>
    `名称 ${rule} 必须以字母或 \`_\` 开头，只含字母、数字、\`_\` 和 \`-\`，且不超过 256 个字符`,
  "no-type": (rule) => `规则 ${rule} 没有 \`type\``,
  "two-actions": (rule) => `规则 ${rule} 指定了两个动作，这要求模式为 UPDOWN 或 WRITEREAD`,
  mode: (rule) => `${rule} 不是迁移规则，其模式必须是 WRITE、READ 或 WRITEREAD`,
  malformed: (key) => `无法读取 ${key} 的值`,
};

function theRule({ rule, version }: RuleName): string {
  return `v${version} 的规则 ${code(rule)}`;
}

/** Versions by name, with a run of many cut short. */
export function versionList(names: string[]): string {
  return names.length > 4
    ? `${names[0]} 至 ${names.at(-1)}（共 ${names.length} 个版本）`
    : names.join("、");
}

export const registryMessages: MessageTexts<RegistryMessages> = {
  "registry/records-set-aside": ({ version, writer }) =>
    `你的记录符合 v${version} 而不符合 v${writer}，因此显示的是生成的记录。以 v${version} 为写入方即可看到你的记录。`,
  "registry/no-versions": () => "Subject 至少需要一个版本。请粘贴 schema。",
  "registry/too-large": ({ versions }) =>
    `这种规模的版本有 ${digits(versions)} 个，太多了，无法两两比较。请减少版本。`,
  "registry/non-ascii-name": ({ name }) =>
    `Avro 接受名称 ${code(name)}，但注册中心从 8.2 起拒绝非 ASCII 的新名称。`,
  "registry/bad-rule-set": ({ version, fault, rule }) =>
    `注册中心会拒绝 v${version} 的规则集：${REFUSED[fault](code(rule))}。`,

  "registry/headline": ({ verdict, risk, level }) =>
    verdict === "rejected" ? `在 ${level} 下被拒绝` : `可以注册，${ACCEPTED[risk]}`,
  "registry/first-version": () => "第一个版本没有可比较的对象。",
  "registry/identical": ({ version }) =>
    `这与 v${version} 相同。注册中心会直接返回该版本的 id，不做检查。`,
  "registry/unchecked": () => "在 NONE 下，注册中心只检查 schema 能否解析。",
  "registry/first-of-group": ({ group }) =>
    `这是${group === undefined ? "不属于任何兼容组" : `兼容组 ${code(group)} `}的第一个版本，因此注册中心不做检查。`,
  "registry/check-passed": ({ level, version, others }) => {
    const [last, earlier] = [`v${version}`, versionList(others)];
    if (level.startsWith("BACKWARD"))
      return `${level}：Avro 的检查认为 ${last} 能读取 ${earlier}。`;
    if (level.startsWith("FORWARD")) return `${level}：Avro 的检查认为 ${earlier} 能读取 ${last}。`;
    return `${level}：Avro 的检查认为 ${last} 能读取 ${earlier}，反之亦然。`;
  },
  "registry/check-failed": ({ reader, writer, problems }) =>
    `HTTP 409：Avro 的检查认为 v${reader} 不能读取 v${writer}${problems.length > 0 ? `（${codeList(problems)}）` : ""}。`,
  "registry/upgrade-order": ({ order, version, earlier, unread, blind }) =>
    ({
      consumers: `先升级消费者：v${version} 能读取 ${earlier} 的记录，但仍用 ${blind} 的消费者无法读取 v${version}。`,
      producers: `先升级生产者，等旧记录清除后再升级消费者：仍用 ${earlier} 的消费者能读取 v${version}，但 v${version} 无法读取 ${unread} 的记录。`,
      either: `消费者和生产者可按任意顺序升级：v${version} 能读取 ${earlier} 的记录，仍用 ${earlier} 的消费者也能读取 v${version}。`,
      neither: `哪一方都不能先升级：v${version} 无法读取 ${unread} 的记录，仍用 ${blind} 的消费者也无法读取 v${version}。请新建兼容组并配上迁移规则，或使用新 topic。`,
    })[order],
  "registry/flink-wants-full": () =>
    "注册中心默认使用 BACKWARD，但运行中的 Flink 语句会沿用启动时的 schema，因此需要 FULL 或 FULL_TRANSITIVE。",
  "registry/flink-any-order": ({ level }) =>
    `${level} 适合 Flink 语句，可按任意顺序升级。需要手动设置：注册中心默认使用 BACKWARD。`,
  "registry/flink-readers-first": () =>
    "在 BACKWARD_TRANSITIVE 下，写入新版本之前，要先升级所有读取该 topic 的语句。",
  "registry/rules-need-reader-version": () =>
    "迁移规则在消费者端运行，且只有消费者通过 `use.latest.version` 或 `use.latest.with.metadata` 指定版本时才会运行。",
  "registry/community-drops-rules": () =>
    "规则需要 Confluent Platform 企业版或 Confluent Cloud。社区版注册中心会注册该版本，但丢弃其规则集，只在日志中留下一行记录。",

  "migration/error": (p) => `${theRule(p)} 执行失败：${code(p.detail)}。`,
  "migration/condition": (p) => `${theRule(p)} 是条件规则，它拒绝了这条记录。`,
  "migration/action": (p) =>
    `${theRule(p)} 执行成功，但随后它的 \`onSuccess\` 动作 ${code(p.action)} 使该记录失败。`,
  "migration/java": (p) => `${theRule(p)}，${javaDifference(p)}`,
  "migration/halted": (p) => `${theRule(p)} ${HALTED[p.cause]}。`,
};
