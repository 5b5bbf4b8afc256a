import { X } from "lucide-react";
import { lazy, Suspense, useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { IS_EMBEDDED } from "../../store/browser/embed";
import { addressOf, closeGuide, useGuideView, type GuideView } from "../../store/guide/guide";
import { IconButton } from "../controls/Button";
import { useOpenOnChange } from "../guide/use-open-on-change";
import { Bar, BarEnd, BarTitle } from "../layout/Pane";
import { Boundary } from "../layout/Boundary";
import { useWords } from "../words";
import styles from "./GuideFrame.module.css";

const LessonList = lazy(() => import("../lessons/LessonList"));
const LessonPage = lazy(() => import("../lessons/LessonPage"));
const NotePage = lazy(() => import("../lessons/NotePage"));
const NoteForm = lazy(() => import("../lessons/NoteForm"));
const Reference = lazy(() => import("../reference/Reference"));

type OpenView = Exclude<GuideView, { id: "closed" }>;

const TITLES = {
  lessons: "lessons",
  lesson: "lessons",
  rules: "rules",
  note: "note",
  "note-form": "note",
} as const;

/** The workspace, and beside it the panel for lessons, rules and a teacher's note. */
export function GuideFrame({ children }: { children: ReactNode }): ReactNode {
  const view = useGuideView();
  useOpenOnChange();
  return (
    <main className={styles.frame}>
      {view.id !== "closed" && <Panel view={view} />}
      <div className={styles.workspace}>{children}</div>
    </main>
  );
}

function Panel({ view }: { view: OpenView }): ReactNode {
  const { guide: words } = useWords();
  const title = words.titles[TITLES[view.id]];
  const place = addressOf(view) ?? view.id;
  const body = useRef<HTMLDivElement>(null);

  // The control that led here may be gone, and on a phone the panel may be out of sight.
  useEffect(() => {
    if (document.activeElement?.getAttribute("role") === "tab") return;
    // A frame must not take the focus from the page around it.
    if (IS_EMBEDDED && !document.hasFocus()) return;
    body.current?.focus({ preventScroll: true });
    body.current?.scrollTo(0, 0);
    window.scrollTo(0, 0);
  }, [place]);

  function close(): void {
    closeGuide(view);
    document.getElementById(`open-${TITLES[view.id]}`)?.focus();
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key === "Escape" && view.id !== "lesson") close();
  }

  return (
    <section
      className={styles.panel}
      aria-label={title}
      data-testid="guide"
      onKeyDown={closeOnEscape}
    >
      <Bar className={styles.bar}>
        <BarTitle>{title}</BarTitle>
        <BarEnd>
          <IconButton icon={X} label={words.close} onClick={close} />
        </BarEnd>
      </Bar>
      <div ref={body} className={styles.body} tabIndex={-1}>
        <Boundary resetKey={place}>
          <Suspense>{contentOf(view)}</Suspense>
        </Boundary>
      </div>
    </section>
  );
}

function contentOf(view: OpenView): ReactNode {
  switch (view.id) {
    case "lessons":
      return <LessonList unknown={view.unknown} />;
    case "lesson":
      return <LessonPage key={view.lesson} id={view.lesson} />;
    case "rules":
      return <Reference rule={view.rule} />;
    case "note":
      return <NotePage />;
    case "note-form":
      return <NoteForm />;
  }
}
