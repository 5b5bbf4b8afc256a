import type { Misfit, registryRules, VersionNumbers } from "../../engine/rules/registry-rules";
import type { RuleTexts } from "../dictionary";
import { javaAdvice } from "./jsonata4java";
import { registryMessages, versionList } from "./registry-messages";
import { code, codeList, digits, field, zh } from "./words";

function route({ reader, writer }: VersionNumbers): string {
  return `从 v${writer} 到 v${reader}`;
}

function cannotRead({ reader, writer }: VersionNumbers): string {
  return `使用 v${reader} 的消费者无法读取 v${writer} 的这类记录。`;
}

function misfit({ path, problem, found = "" }: Misfit): string {
  if (problem === "missing") return `缺少 ${field(path)}`;
  if (problem === "extra") return `多出了 schema 中没有的 ${field(path)}`;
  if (problem === "unwrapped") return `在 ${field(path)} 这个 union 处是未包装的 ${code(found)}`;
  return `在 ${field(path)} 处是 ${code(found)}，与其类型不符`;
}

const MISFIT_ADVICE = {
  missing: "请在规则中为该字段赋值：规则执行之后，默认值不再生效。",
  extra: "请把它从结果中去掉，例如使用 `$sift`。",
  unwrapped: '用所属分支的全名包装该值，例如 `{"string": x}`。',
  wrong:
    "请在规则中转换该值。规则看到的 union 是包装过的，逻辑类型则是原始值：时间是数字，decimal 是其字节。",
};

export const registryRuleTexts: RuleTexts<typeof registryRules> = {
  "registry/older-version-unreadable": {
    title: "更早的记录无法读取",
    reason: "非传递的级别只拿新版本与最新版本比较。更早版本的记录可能无法读取。",
    message: ({ level, version, others }) =>
      `${level} 只与最新版本比较。v${version} 无法读取 ${versionList(others)}，而这些记录可能仍在 topic 中。`,
    advice: ({ level }) => `如果有消费者从头读取该 topic，请使用 ${level}_TRANSITIVE。`,
  },
  "registry/group-without-rules": {
    title: "新兼容组没有规则",
    reason: "注册中心不比较不同兼容组的版本。没有迁移规则，记录就无法在各组之间转换。",
    message: (p) =>
      `v${p.reader} 和 v${p.writer} 属于不同的兼容组，注册中心不会比较它们，也没有${route(p)} 的迁移规则。`,
    advice: (p) =>
      `给较新兼容组的第一个版本添加一条 ${p.reader > p.writer ? "UPGRADE" : "DOWNGRADE"} 规则。`,
  },
  "registry/rules-without-group": {
    title: "规则不影响兼容性检查",
    reason: "迁移规则在消费者端运行，注册中心检查时不考虑它们。不兼容的变更还需要新的兼容组。",
    message: (p) =>
      `虽然有${route(p)} 的迁移规则，但二者同属一个兼容组，注册中心仍会交给 Avro 检查，结果被拒绝。`,
    advice: () => "设置兼容组属性，并让新版本取不同的值。",
  },
  "registry/rules-inherited": {
    title: "规则被继承",
    reason: "注册时不带规则集的版本会继承上一个版本的规则集，同样的规则因此会再执行一次。",
    message: ({ version, rules }) =>
      `v${version} 没有规则集，注册中心会复制上一个版本的规则集：${codeList(rules)} 将再执行一次。`,
    advice: () => "注册时带上空的规则集。",
  },
  "registry/migrated": {
    title: "由迁移规则承接",
    reason:
      "消费者会依次执行从写入方版本到自身版本之间各版本的迁移规则，再用自己的 schema 读取结果。",
    message: (p) =>
      `${codeList(p.rules)} ${route(p)} 转换了 ${digits(p.records)} 条示例记录，结果都符合 v${p.reader}。`,
  },
  "registry/rule-changes-value": {
    title: "规则丢弃或改变了值",
    reason: "迁移规则如何处理值，不受任何检查。它可能丢弃或改变值，却仍生成合法的记录。",
    message: (p) =>
      p.isRead
        ? zh`${route(p)} 的规则改变了 ${field(p.path)}：${code(p.before)} 这样的值在转换后读出来不再相同。`
        : zh`经过${route(p)} 的规则后，${field(p.path)} 的值（如 ${code(p.before)}）已不在记录中。`,
    advice: (p) =>
      p.isRead
        ? "如果这正是你想要的转换，在记录中核对无误即可。"
        : "如果这不是你的本意，请在规则中带上该值。",
  },
  "registry/rule-result-misfits": {
    title: "规则的结果不符合 schema",
    reason: "规则的结果作为 Avro JSON，只按读取方的 schema 读取。默认值不生效，union 必须包装。",
    message: (p) => zh`经过${route(p)} 的规则后，有记录${misfit(p)}。${cannotRead(p)}`,
    advice: (p) => MISFIT_ADVICE[p.problem],
  },
  "registry/rule-error": {
    title: "规则执行失败",
    reason: "迁移规则出错会使该记录处理失败，除非规则的 `onFailure` 另有规定。",
    message: (p) => `${registryMessages["migration/error"](p)}${cannotRead(p)}`,
    advice: () =>
      '请改正表达式。规则看到的 union 是包装过的，例如 `{"string": "x"}`；decimal 则是其字节。',
  },
  "registry/rule-refuses-record": {
    title: "条件规则拒绝了记录",
    reason: "CONDITION 规则的结果为 `false`、`0` 或文本 `false` 时，该记录处理失败。",
    message: (p) => `${registryMessages["migration/condition"](p)}${cannotRead(p)}`,
    advice: () => "如果不会出现这类记录，则没有问题；否则请放宽条件。",
  },
  "registry/rule-action-fails": {
    title: "规则的动作使记录失败",
    reason: "ERROR 和 DLQ 动作都会抛出异常，即使规则把它们指定为成功时的动作。",
    message: (p) => `${registryMessages["migration/action"](p)}${cannotRead(p)}`,
    advice: () => "请删除 `onSuccess`，或将其设为 NONE。",
  },
  "registry/rule-off": {
    title: "规则已关闭，但仍有影响",
    reason:
      "消费者会跳过已禁用的规则，以及被 `enableAt` 排除在客户端之外的规则。但它仍把记录当作规则的结果来读取，不经过 Avro 的 schema 解析。",
    message: (p) =>
      `v${p.version} 的规则 ${code(p.rule)} 已关闭，但记录${route(p)} 时仍不经过 Avro 的 schema 解析，因此默认值不生效。`,
    advice: () => "要恢复 Avro 的 schema 解析，请删除该规则。",
  },
  "registry/rule-fails-in-java": {
    title: "规则在 Java 中抛出异常",
    reason:
      "Java 消费者用 JSONata4Java 执行规则，它缺少 JSONata 的部分功能。注册中心不解析规则，因此错误要到消费者端才会出现。",
    message: (p) => `${registryMessages["migration/java"](p)}${cannotRead(p)}`,
    advice: javaAdvice,
  },
  "registry/rule-differs-in-java": {
    title: "Java 对规则的理解可能不同",
    reason:
      "Java 消费者用 JSONata4Java 执行规则。对某些表达式，它的结果与 JSONata 不同，而且往往不报错。",
    message: (p) => registryMessages["migration/java"](p),
    advice: javaAdvice,
  },
  "registry/rule-stopped": {
    title: "规则失控",
    reason: "规则对每条记录都会执行。不会结束或占用内存过多的规则会拖住消费者。",
    message: (p) => `${registryMessages["migration/halted"](p)}${cannotRead(p)}`,
    advice: () => "请检查是否有调用自身的函数，或过大的区间。",
  },
  "registry/rule-not-run": {
    title: "规则无法在此运行",
    reason: "本工具只能在一定限度内运行 JSONata 规则。其他规则对记录有何影响，这里无法判断。",
    message: (p) =>
      `${registryMessages["migration/halted"](p)}无法确定 v${p.reader} 读取 v${p.writer} 的结果。`,
    advice: () => "请在真实的消费者中测试此规则。",
  },
};
