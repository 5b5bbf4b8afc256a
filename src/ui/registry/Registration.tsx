import { Copy, Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { ScrollArea } from "../layout/Pane";
import { copy } from "../share/copy";
import { downloadJson } from "../share/share";
import { useWords } from "../words";
import styles from "./Registration.module.css";

const LONGEST_PREVIEW = 20_000;

/** The request body that registers the last version. */
export function Registration({ json }: { json: string }): ReactNode {
  const { registration: words } = useWords().registry;
  return (
    <ScrollArea className={styles.view}>
      <div className={styles.head}>
        <p>
          <Prose text={words.hint} />
        </p>
        <Button icon={Copy} variant="outlined" onClick={() => void copy(json, "json-copied")}>
          {words.copy}
        </Button>
        <Button
          icon={Download}
          variant="outlined"
          onClick={() => downloadJson("registration.json", json)}
        >
          {words.download}
        </Button>
      </div>
      <pre className={styles.json}>
        {json.length > LONGEST_PREVIEW ? `${json.slice(0, LONGEST_PREVIEW)}…` : json}
      </pre>
    </ScrollArea>
  );
}
