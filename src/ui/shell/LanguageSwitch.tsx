import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { LANGUAGE_NAMES, LANGUAGES } from "../../i18n/languages";
import { chooseLanguage, useLanguage } from "../../store/browser/language";
import { notify } from "../../store/workspace/notices";
import { IconButton } from "../controls/Button";

/** Steps to the next language, which it names in that language. */
export function LanguageSwitch(): ReactNode {
  const language = useLanguage((state) => state.language);
  const next = LANGUAGES[LANGUAGES.indexOf(language) + 1] ?? LANGUAGES[0];
  return (
    <IconButton
      icon={Languages}
      label={LANGUAGE_NAMES[next]}
      lang={next}
      onClick={() => void chooseLanguage(next).catch(() => notify({ id: "language-unavailable" }))}
    />
  );
}
