import { Cog } from "lucide-react";
import type { ReactNode } from "react";
import { useWords } from "../words";
import { operatorFate } from "./fates";
import { changedSettings, listsBuiltIn } from "./card-lines";
import type { Box } from "./layout";
import styles from "./OperatorCard.module.css";
import {
  BuiltInLine,
  FateBadge,
  OperatorButton,
  OperatorName,
  SettingLine,
  StateLines,
  Uid,
  type OperatorProps,
} from "./parts";

interface OperatorCardProps extends OperatorProps {
  box?: Box;
  isNarrow: boolean;
}

/** One operator of the graph. Its height is given, from `lineCount`. */
export function OperatorCard({ operator, index, box, isNarrow }: OperatorCardProps): ReactNode {
  const words = useWords();
  const fate = operatorFate(operator, words);
  const builtIn = operator.builtInStates.join(", ");
  return (
    <li
      className={styles.card}
      style={box}
      data-tone={fate.tone}
      data-fate={operator.fate}
      data-narrow={isNarrow}
    >
      <OperatorButton className={styles.head} operator={operator} index={index}>
        <OperatorName operator={operator} index={index}>
          {builtIn && !listsBuiltIn(operator) && (
            <Cog className={styles.builtIn} role="img" aria-hidden={false}>
              <title>{words.job.builtIn(builtIn)}</title>
            </Cog>
          )}
        </OperatorName>{" "}
        <Uid operator={operator} /> <FateBadge fate={fate} />
      </OperatorButton>
      {changedSettings(operator).map((setting) => (
        <p key={setting} className={styles.setting}>
          <SettingLine operator={operator} setting={setting} />
        </p>
      ))}
      <StateLines operator={operator} index={index} />
      {listsBuiltIn(operator) && <BuiltInLine operator={operator} />}
    </li>
  );
}
