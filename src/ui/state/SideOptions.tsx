import { Timer, TimerOff } from "lucide-react";
import type { ReactNode } from "react";
import { AVRO_CLASSES, detectFormat } from "../../engine";
import type { Side } from "../../display/field-index";
import { useScenarioPart } from "../../store/workspace/playground";
import { useResult } from "../../store/results/results";
import { setSideOptions } from "../../store/edits/state-edits";
import { Button } from "../controls/Button";
import { Select } from "../controls/Select";
import { ReleaseSelect } from "../files/ReleaseSelect";
import { useWords } from "../words";
import { TypeChooser } from "../editor/TypeChooser";

export function SideOptions({ side }: { side: Side }): ReactNode {
  const { state: words } = useWords();
  const {
    files,
    format,
    type,
    ttl = false,
    avroClass = "specific",
  } = useScenarioPart("state", side);
  const report = useResult("state")?.report;
  const isJob = report?.states !== undefined;
  // Not from the report, since the choice of class can be the very reason that there is none.
  const isAvro = (format ?? detectFormat(files)) === "avro";
  const hasTtl = isJob ? report[side].ttl : ttl;
  const candidates = report?.[side].candidates ?? [];
  // Java can name a type that no file declares, such as `List<Order>`, so it always has a choice.
  const hasChoice = type !== undefined || !isAvro || candidates.length > 1;
  return (
    <>
      {hasChoice && (
        <TypeChooser
          chosen={type}
          // The open state's type would read as if that alone were checked.
          analysed={report?.jobs?.length ? undefined : report?.[side].type}
          candidates={candidates}
          isJob={isJob || report?.skipsJob}
          automatic={report?.types && words.everyType}
          onChange={(chosen) => setSideOptions(side, { type: chosen })}
        />
      )}
      {isAvro && (
        <Select
          label={words.avroClass}
          value={avroClass}
          options={AVRO_CLASSES}
          nameOf={(each) => words.avroClasses[each]}
          onChange={(chosen) => setSideOptions(side, { avroClass: chosen })}
        />
      )}
      <ReleaseSelect side={side} />
      <Button
        icon={hasTtl ? Timer : TimerOff}
        aria-pressed={hasTtl}
        title={isJob ? words.setByJob : words.ttlHint}
        disabled={isJob}
        onClick={() => setSideOptions(side, { ttl: !ttl })}
      >
        {words.ttl}
      </Button>
    </>
  );
}
