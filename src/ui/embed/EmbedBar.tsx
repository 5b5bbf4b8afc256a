import { ExternalLink } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { fullPageAddress } from "../../store/browser/embed";
import { linkOf } from "../../store/navigation/address";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { useWords } from "../words";
import styles from "./EmbedBar.module.css";

/** Stands in for the header inside another page's frame. */
export function EmbedBar(): ReactNode {
  const words = useWords();
  const link = useFullPageLink();
  return (
    <header className={styles.bar}>
      <h1>
        <img src="./icon.svg" alt="" width={16} height={16} />
        <span>{words.shell.name}</span>
      </h1>
      <a href={link} target="_blank" rel="noopener">
        {words.share.openFullPage}
        <ExternalLink />
      </a>
    </header>
  );
}

/** It follows the visitor's edits, which are kept nowhere else. */
function useFullPageLink(): string {
  const { scenario, view } = usePlayground(currentSheet);
  const [link, setLink] = useState(() => fullPageAddress(location.hash));
  useEffect(() => {
    let isCurrent = true;
    linkOf({ scenario, view }).then(
      (made) => isCurrent && setLink(made),
      // Too big for a link, so the last one that fitted stays.
      () => undefined,
    );
    return () => {
      isCurrent = false;
    };
  }, [scenario, view]);
  return link;
}
