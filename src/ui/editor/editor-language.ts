import type { Language } from "../../i18n/languages";
import { useLanguage } from "../../store/browser/language";

/** English is built into Monaco. */
const TRANSLATIONS: Partial<Record<Language, () => Promise<unknown>>> = {
  "zh-CN": () => import("monaco-editor/nls/lang/zh-cn"),
};

let loading: Promise<unknown> | undefined;

/** Monaco takes its words as it loads, so they come first, and stay until the page is reloaded. */
export async function loadEditorLanguage(): Promise<void> {
  loading ??= TRANSLATIONS[useLanguage.getState().language]?.() ?? Promise.resolve();
  // An editor with English menus is better than none.
  await loading.catch(() => undefined);
}
