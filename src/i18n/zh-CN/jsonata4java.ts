import type { JavaCause, JavaPlace } from "../../engine/format/messages/registry-messages";
import { code } from "./words";

const CAUSES: Record<JavaCause, [what: string, advice: string]> = {
  syntax: [
    "无法解析此处",
    "用 `$merge` 和 `$sift` 代替变换运算符，用 `$exists(x) ? x : y` 代替 `??` 和 `?:`。在正则表达式中，`@` 这类符号请写成 `\\x40`。",
  ],
  keyword: ["把这个名称当作关键字，无法解析", "请给名称加上反引号。"],
  "unknown-function": ["没有这个函数", "请改用其他函数。"],
  "reduce-seed": [
    "要求 `$reduce` 的初始值是普通数字，否则抛出 `ClassCastException`",
    "用 `[list.(…)]` 转换列表，用 `$join` 拼接文本。",
  ],
  "bare-chain": [
    "遇到 `~>` 后不带括号的函数会抛出 `ClassCastException`",
    "请加上括号，例如 `x ~> $uppercase()`。",
  ],
  "regex-space": ["会丢弃正则表达式中的空格", "请把空格写成 `\\s` 或 `\\x20`。"],
  test: [
    "在条件为 null、列表或对象时不走任何分支，而是返回该值本身",
    "请用 `x != null`、`$exists(x)` 或 `$count(x) > 0` 作为条件。",
  ],
  comparison: [
    "在值缺失或类型不同时，比较结果不同",
    "先用 `$exists` 判断，再比较同类型的值。union 的值在其包装之内。",
  ],
  "number-text": [
    "对很大或很小的小数，以及列表或对象中的数字，输出的文本不同",
    "请用 `$formatNumber` 指定格式。",
  ],
  range: ["在除以零时抛出异常，并把过大的结果截断为 long 的最大值", "请先判断是否为这类值。"],
  long: ["会把传给函数的、超过 2^53 的 long 舍入", "请用路径访问各元素，例如 `[list.(…)]`。"],
  key: [
    "在键缺失时抛出异常，并会去掉键中的反斜杠和外层引号",
    "请整体复制这类 map，或确保没有这样的键。",
  ],
  empty: ["对空列表和缺失值的区分方式不同", "请包装该调用，例如 `$append([], $map(…))`。"],
  filter: ["会把结果不是布尔值的过滤条件当作下标", "请写成比较，例如 `items[qty > 0]`。"],
  step: ["对 null、布尔值或嵌套列表之后的路径步骤处理不同", "请把该值作为参数传给函数。"],
  "step-call": [
    "会把路径的值作为额外参数传给这个函数",
    "请给调用加上括号，例如 `items.($round(price, 2))`。",
  ],
  "keep-array": ["遇到 `[]` 时不一定保留列表", "请把表达式放进方括号：`[…]`。"],
  arguments: ["对这些参数给出不同的结果", "请在 Java 消费者中测试此规则，包括空值和缺失值。"],
  function: ["对这个函数有自己的实现", "请在 Java 消费者中测试此规则。"],
  form: [
    "对这种写法的处理不一定相同",
    "请改用普通的路径和函数调用，或在 Java 消费者中测试此规则。",
  ],
};

export function javaDifference({ line, column, token, cause }: JavaPlace): string {
  return `第 ${line} 行第 ${column} 列的 ${code(token)}：JSONata4Java ${CAUSES[cause][0]}。`;
}

export function javaAdvice({ cause }: JavaPlace): string {
  return CAUSES[cause][1];
}
