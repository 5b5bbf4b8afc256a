import { Scan } from "lucide-react";
import { useEffect, useMemo, useState, type CSSProperties, type ReactNode } from "react";
import type { JobSummary, OperatorSummary } from "../../engine/format/job-report";
import type { JobIndex } from "../../store/results/job-index";
import { useSelection } from "../../store/results/selection";
import { IconButton } from "../controls/Button";
import { ScrollArea } from "../layout/Pane";
import { useWords } from "../words";
import { EdgeLegend, Edges } from "./Edges";
import styles from "./JobGraph.module.css";
import { layoutsOf, LINE_HEIGHT, outlineOf, type Outline } from "./layout";
import { OperatorCard } from "./OperatorCard";
import { DRAG_TO_PAN, scrollToBox, useViewport } from "./use-viewport";

const LINES = { "--line-height": `${LINE_HEIGHT}px` } as CSSProperties;

/** The old and the new job in one picture. It has the layout library, so it is loaded lazily. */
export default function JobGraph({ job, index }: { job: JobSummary; index: JobIndex }): ReactNode {
  const { job: words } = useWords();
  const { ref, width, height } = useViewport();
  // Each keystroke brings a new report, but few of them bring a new outline.
  const outline = JSON.stringify(outlineOf(job));
  const layoutFor = useMemo(() => layoutsOf(JSON.parse(outline) as Outline), [outline]);
  const layout = layoutFor(width || Infinity);

  const [wantsOverview, setWantsOverview] = useState(false);
  const scaleToFit = Math.min(1, width / layout.width, height / layout.height);
  const isOverview = wantsOverview && scaleToFit < 1;
  const scale = isOverview ? scaleToFit : 1;

  const selected = useSelection(({ operator }) => operator);
  const box = layout.boxes.get(selected ?? "") ?? layout.boxes.get(worstOf(job)?.key ?? "");
  useEffect(() => {
    if (ref.current && box && !isOverview) scrollToBox(ref.current, box);
  }, [ref, box, isOverview]);

  return (
    <div className={styles.graph} style={LINES} data-overview={isOverview}>
      <ScrollArea ref={ref} className={styles.viewport} {...DRAG_TO_PAN}>
        <div
          className={styles.frame}
          style={{ width: layout.width * scale, height: layout.height * scale }}
        >
          <div className={styles.canvas} style={{ scale }}>
            <Edges layout={layout} />
            <ul aria-label={words.graph} onClick={() => setWantsOverview(false)}>
              {job.operators.map((operator) => (
                <OperatorCard
                  key={operator.key}
                  operator={operator}
                  index={index}
                  box={layout.boxes.get(operator.key)}
                  isNarrow={layout.isNarrow}
                />
              ))}
            </ul>
          </div>
        </div>
      </ScrollArea>
      <div className={styles.legends}>
        <EdgeLegend edges={job.edges} />
      </div>
      {scaleToFit < 1 && (
        <IconButton
          className={styles.overview}
          variant="outlined"
          icon={Scan}
          label={words.overview}
          aria-pressed={isOverview}
          onClick={() => setWantsOverview(!isOverview)}
        />
      )}
    </div>
  );
}

function worstOf({ operators, risk }: JobSummary): OperatorSummary | undefined {
  return operators.find((operator) => operator.risk === risk);
}
