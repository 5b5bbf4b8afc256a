import { GraduationCap, Library } from "lucide-react";
import type { ReactNode } from "react";
import { showGuide, useGuideView } from "../../store/guide/guide";
import { Button } from "../controls/Button";
import { useWords } from "../words";

const ICONS = { lessons: GraduationCap, rules: Library };

export function GuideButtons(): ReactNode {
  const { guide: words } = useWords();
  const view = useGuideView();
  return (["lessons", "rules"] as const).map((id) => (
    <Button
      key={id}
      id={`open-${id}`}
      icon={ICONS[id]}
      aria-pressed={view.id === id}
      onClick={() => showGuide(view.id === id ? undefined : { id })}
    >
      {words.titles[id]}
    </Button>
  ));
}
