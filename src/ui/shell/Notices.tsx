import { Check, CircleAlert, Info, X } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { dismissNotice, useNotice, type Notice } from "../../store/workspace/notices";
import { Button, IconButton } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { useWords, type Words } from "../words";
import { EncodingNotice } from "./EncodingNotice";
import styles from "./Notices.module.css";
import { RunProgress } from "./RunProgress";

/** A confirmation is gone once read, an offer to undo lingers, and a problem waits to be closed. */
const LOOKS = {
  done: { tone: "none", icon: Check, lastsMs: 5_000 },
  offer: { tone: "info", icon: Info, lastsMs: 15_000 },
  problem: { tone: "fails", icon: CircleAlert, lastsMs: undefined },
} as const;

function lookOf(notice: Notice): (typeof LOOKS)[keyof typeof LOOKS] {
  if ("undo" in notice) return LOOKS.offer;
  return notice.id.endsWith("-copied") || notice.id === "lesson-passed"
    ? LOOKS.done
    : LOOKS.problem;
}

function textOf(notice: Notice, words: Words): string {
  if (notice.id === "records-left-out") return words.runs.leftOut(notice.written, notice.leftOut);
  if (notice.id === "refused") {
    return words.notices.refused(words.message(notice.message), notice.fileName);
  }
  return "fileName" in notice
    ? words.notices.files[notice.id](notice.fileName)
    : words.notices.plain[notice.id];
}

export function Notices(): ReactNode {
  const notice = useNotice((notices) => notices.notice);
  return (
    <div className={styles.corner} aria-live="polite">
      <RunProgress name="read" />
      <RunProgress name="files" />
      <RunProgress name="evaluate" />
      <RunProgress name="rewrite" />
      <EncodingNotice />
      {notice && <Toast notice={notice} />}
    </div>
  );
}

function Toast({ notice }: { notice: Notice }): ReactNode {
  const words = useWords();
  const { tone, icon: Icon, lastsMs } = lookOf(notice);
  useEffect(() => {
    if (lastsMs === undefined) return undefined;
    const timer = setTimeout(dismissNotice, lastsMs);
    return () => clearTimeout(timer);
  }, [notice, lastsMs]);

  return (
    <div className={styles.toast} data-tone={tone} data-testid="notice">
      <Icon />
      <div className={styles.text}>
        <Prose text={textOf(notice, words)} />
        {"warning" in notice && notice.warning && (
          <Prose
            text={` ${words.notices.about(words.message(notice.warning), notice.warning.fileName)}`}
          />
        )}
        {"files" in notice &&
          notice.files &&
          ` ${words.notices.neededFiles(notice.files.kept, notice.files.total)}`}
        {notice.id === "copy-by-hand" && (
          <textarea
            autoFocus
            readOnly
            aria-label={words.notices.textToCopy}
            value={notice.text}
            onFocus={(event) => event.target.select()}
          />
        )}
      </div>
      {"undo" in notice && (
        <Button
          variant="outlined"
          onClick={() => {
            dismissNotice();
            notice.undo();
          }}
        >
          {notice.id === "opened" ? words.notices.backToDraft : words.notices.undo}
        </Button>
      )}
      <IconButton icon={X} label={words.notices.close} onClick={dismissNotice} />
    </div>
  );
}
