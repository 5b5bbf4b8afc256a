import type { ReactNode } from "react";
import type { ListedRecord, Result } from "../../store/results/results";
import { Badge } from "../controls/Badge";
import { Exception } from "../controls/Exception";
import { Prose } from "../controls/Prose";
import { PlaceLink } from "../editor/PlaceLink";
import { useWords } from "../words";
import styles from "./RecordHead.module.css";
import { STATUS_LOOKS } from "./status";
import { PLACE_PARTS, placeText } from "./stored-place";

interface RecordHeadProps {
  record: ListedRecord;
  result: Result;
}

/** A record's number and fate, with the reason if it has no value after. */
export function RecordHead({ record, result }: RecordHeadProps): ReactNode {
  const words = useWords();
  const { number, status, error, range, view, stored = {} } = record;
  const isToldBeside = result.findingsInView.some(
    ({ exception }) => exception === error?.exception,
  );
  const places = PLACE_PARTS.flatMap((part) => {
    const text = placeText(stored, part);
    return text === undefined ? [] : `${words.savepoint.place[part]} ${text}`;
  });
  return (
    <div className={styles.head} data-status={status}>
      <h3 className={styles.title}>
        {words.records.numbered(number)}
        <Badge {...STATUS_LOOKS[status]}>{words.records.statuses[status]}</Badge>
      </h3>
      {places.length > 0 && <p className={styles.place}>{places.join(" · ")}</p>}
      {error && (
        <p className={styles.reason}>
          <Prose text={words.message(error)} />{" "}
          {range && <PlaceLink scenario={result.scenario} range={range} />}
        </p>
      )}
      {error?.exception && !isToldBeside && <Exception text={error.exception} />}
      {view && status === "unknown" && <p className={styles.reason}>{words.records.fateUnknown}</p>}
    </div>
  );
}
