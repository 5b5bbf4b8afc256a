import type { PageWords } from "../en/page";

export const guide: PageWords["guide"] = {
  titles: { lessons: "课程", rules: "规则", note: "关于此场景" },
  close: "关闭面板",
  aboutRule: (id) => `了解规则 ${id}`,
  addNote: "添加标题和说明…",
  addNoteHint: "用于教学，可让读者先预测结果。",
};
