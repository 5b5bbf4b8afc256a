import type { InputName } from "../../engine/format/source";
import type { PageWords } from "../en/page";
import { code, codeList, digits } from "./words";

const WHEN = new Intl.DateTimeFormat("zh-CN", { dateStyle: "medium", timeStyle: "short" });

export const shell: PageWords["shell"] = {
  name: "Schema 演进实验室",
  workspace: "工作区",
  workspaces: { state: "状态", registry: "注册中心", statement: "语句" },
  workspaceHints: {
    state: "Flink 能否从 savepoint 恢复？",
    registry: "Schema Registry 会接受这个版本吗？",
    statement: "运行中的 SQL 语句能否继续？又该如何替换？",
  },
  useTheme: { light: "使用浅色主题", dark: "使用深色主题" },
  notSaved: "未保存：浏览器存储已满或被禁用。请另存为文件。",
  resize: "调整窗格大小",
  views: "变更的各种视图",
  partFailed: "页面的这一部分无法显示。你的文本未受影响，请尝试刷新。",
};

export const drafts: PageWords["drafts"] = {
  title: "草稿",
  none: "还没有草稿",
  hint: "你编辑的内容保存在此浏览器中。",
  untitled: "未命名",
  rename: (title) => `为草稿“${title}”命名`,
  name: "草稿名称",
  open: "当前打开",
  unchanged: "字段没有变化",
  saveName: "保存",
  unanswered: "结果将在你预测后显示",
  invalid: "没有结果：文本有错误",
  detail: (workspace, savedAt) => `${workspace} · ${WHEN.format(savedAt)}`,
  remove: (title) => `删除草稿“${title}”`,
};

const SOURCE_TITLES: Partial<Record<InputName, string>> = {
  old: "旧版",
  new: "新版",
  references: "引用",
  catalog: "旧版",
  newCatalog: "新版",
  offsets: "粘贴的",
};

export const share: PageWords["share"] = {
  title: "分享",
  hint: "复制此场景的链接（Ctrl+S 或 ⌘S）",
  more: "更多分享方式",
  link: "复制链接",
  linkHint: "场景就在链接里，不会上传任何内容。",
  markdown: "复制为 Markdown",
  markdownHint: "包含结论、链接和源码。",
  command: "复制等效命令",
  commandHint: "在终端或 CI 中执行同样的检查。",
  embed: "复制嵌入代码",
  embedHint: "可放进博客或幻灯片的 iframe。",
  openFullPage: "打开完整页面",
  download: "保存为 .json 文件",
  open: "打开 .json 文件…",
  openLink: "在 Schema 演进实验室中打开",
  sourceTitle: (input, name) =>
    input === "records" ? "记录：" : `${SOURCE_TITLES[input] ?? "版本"} ${code(name)}：`,
};

export const notices: PageWords["notices"] = {
  plain: {
    opened: "之前的内容已保存在“草稿”中。",
    imported: "文件已导入。",
    "imported-with-gate":
      "文件已导入。页面会显示所有检查结果：`schema-evolution.json` 中的 `allow` 和 `failOn` 只在命令行中生效。",
    removed: "已移除。",
    replaced: "新版已替换为旧版的代码。",
    "draft-deleted": "草稿已删除。",
    "link-copied": "链接已复制，其中包含整个场景。",
    "part-link-copied": "链接已复制。",
    "structure-link-copied": "链接已复制，其中只有 savepoint 的结构，不含任何 key 或值。",
    "records-link-copied": "链接已复制，其中包含 savepoint 里的真实值。",
    "markdown-copied": "Markdown 已复制。",
    "embed-copied": "嵌入代码已复制，请粘贴到页面的 HTML 中。",
    fixed: "已应用修复。",
    "command-copied": "命令已复制，请换成你自己的路径。",
    "file-command-copied": "命令已复制，它读取“保存为 .json 文件”生成的文件。",
    "language-unavailable": "无法加载该语言。请联网后刷新页面再试。",
    "rewrite-failed": "无法重写这些记录。",
    "requests-copied": "已复制。运行前请先在 shell 中设置 SCHEMA_REGISTRY_URL。",
    "sql-copied": "SQL 已复制。",
    "lesson-passed": "成功了，本课完成！",
    "copy-by-hand": "浏览器不允许此页面访问剪贴板。请从这里手动复制：",
    "clipboard-unreadable":
      "剪贴板中没有文本，或浏览器不允许此页面读取。请清空编辑器，再用键盘粘贴。",
    "no-usable-files":
      "该文件夹中没有此处可用的文件。测试、构建产物以及 `.gitignore` 列出的文件不会导入。",
    "savepoint-on-old": "savepoint 属于旧版。请把它拖放到“状态”工作区的旧版上。",
    "drop-on-editor": "请把源文件拖放到目标编辑器上。",
  },
  files: {
    "file-unreadable": (name) => `无法读取 ${code(name)}。`,
    "file-too-big": (name) => `${code(name)} 太大，无法在页面中打开。`,
    "file-not-text": (name) => `${code(name)} 不是文本文件。`,
  },
  refused: (reason, fileName) =>
    fileName === undefined ? reason : `未能打开 ${code(fileName)}。${reason}`,
  about: (warning, fileName) =>
    fileName === undefined ? warning : `${code(fileName)}：${warning}`,
  neededFiles: (kept, total) =>
    `其中只有得出结论所需的文件：新旧两版共 ${digits(total)} 个中的 ${digits(kept)} 个。`,
  encoding: {
    taken: ([first = "", ...others], encodings) =>
      `${code(first)} ${others.length === 0 ? "" : `等 ${others.length + 1} 个文件`}不是 UTF-8 编码，已按 ${codeList(encodings)} 读取。`,
    change: "更改",
    choose: "按其他编码读取",
    names: {
      gb18030: "简体中文（GBK、GB18030）",
      big5: "繁体中文（Big5）",
      shift_jis: "日文（Shift_JIS）",
      "euc-jp": "日文（EUC-JP）",
      "euc-kr": "韩文（EUC-KR）",
      "windows-1251": "西里尔文（Windows-1251）",
      "windows-1252": "西欧语言（Windows-1252）",
    },
  },
  textToCopy: "待复制的文本",
  backToDraft: "返回草稿",
  undo: "撤销",
  close: "关闭",
};

export const files: PageWords["files"] = {
  title: "文件",
  add: "添加文件",
  newFile: "新建文件",
  openFiles: "打开文件…",
  openFilesHint: "也可以拖放到编辑器上。",
  openFolder: "打开文件夹…",
  remove: (name) => `移除 ${name}`,
  counted: (total, changed) =>
    `${digits(total)} 个文件${changed === undefined ? "" : ` · ${digits(changed)} 个有改动`}`,
  unchanged: (total) => `${digits(total)} 个未改动`,
  marks: { changed: "已修改", added: "新增", removed: "已删除" },
  dropHints: {
    old: "拖放旧版的文件、文件夹或 savepoint",
    new: "拖放新版的文件或文件夹",
    records: "拖放记录",
  },
};

const SIDE_WORDS: Partial<Record<InputName, string>> = {
  old: "旧版 ",
  new: "新版 ",
  catalog: "旧版 ",
  newCatalog: "新版 ",
};

export const editor: PageWords["editor"] = {
  diff: "差异",
  selectAll: "全选",
  replace: "用剪贴板内容替换",
  clear: "清空",
  steps: { undo: "撤销上一次更改", redo: "重做更改" },
  stepKeys: { undo: "撤销（Ctrl+Z 或 ⌘Z）", redo: "重做（Ctrl+Shift+Z 或 ⇧⌘Z）" },
  place: (input, name, line) => `${SIDE_WORDS[input] ?? ""}${name} 第 ${line} 行`,
  moreErrors: (number) => `另有 ${digits(number)} 个错误`,
  failures: {
    hung: "分析迟迟未完成，已被终止。你的文本未受影响。",
    cancelled: "检查已取消。",
    crashed: "分析无法运行。你的文本未受影响。",
  },
  tryAgain: "重试",
  withWayOut: (label) => `${label}。先按 Escape 再按 Tab 可离开编辑器。`,
};
