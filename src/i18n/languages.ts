export const LANGUAGES = ["en", "zh-CN"] as const;

export type Language = (typeof LANGUAGES)[number];

/** Each in itself, for a reader who cannot read the one in use. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: "English", "zh-CN": "简体中文" };

/** The first of a browser's languages that there are words for, whatever its region. */
export function languageFor(preferences: readonly string[]): Language {
  const matches = preferences.flatMap((tag) =>
    LANGUAGES.filter((language) => withoutRegion(language) === withoutRegion(tag)),
  );
  return matches[0] ?? "en";
}

function withoutRegion(tag: string): string {
  return tag.toLowerCase().replace(/-.*/, "");
}
