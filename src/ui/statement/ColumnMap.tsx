import { Funnel, History, Table2 } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { FieldRow } from "../../engine/format/field-map";
import type { Risk } from "../../engine/format/risk";
import type { SourceSummary } from "../../engine/format/statement-report";
import { refOf } from "../../display/field-index";
import type { ResultOf } from "../../store/results/results";
import { pointingAt, selectAndReveal, useLitRow } from "../../store/results/selection";
import { Badge } from "../controls/Badge";
import { bandPath } from "../field-map/geometry";
import { EmptyNote, ScrollArea } from "../layout/Pane";
import { OUTCOME_ICONS, toneOfRow, type Tone } from "../tone";
import { useWords } from "../words";
import { layOutColumns, type ColumnLine, type Link } from "./column-layout";
import styles from "./ColumnMap.module.css";

const LINE_HEIGHT = 27;
const THICKNESS = { copied: 12, computed: 4 };

type OutcomeWords = Partial<Record<FieldRow["outcome"], string>>;

/** The sources on the left, the output on the right, and a ribbon for what each column is made from. */
export function ColumnMap({
  result: { report, fields },
}: {
  result: ResultOf<"statement">;
}): ReactNode {
  const { columns: words } = useWords().statement;
  const isReplaced = report.differences.some(({ aspect }) => aspect === "query");
  const layout = useMemo(
    () => layOutColumns(report, fields, isReplaced),
    [report, fields, isReplaced],
  );
  const { sources, sinks, links, deciding, hidden } = layout;
  const lit = useLitRow(fields);
  const litLinks = links.filter(({ from, to }) => from === lit || to === lit);
  const litRows = new Set([lit, ...litLinks.flatMap(({ from, to }) => [from, to])]);
  const middles = new Map(
    [sources, sinks].flatMap((lines) =>
      lines.map(({ row }, at) => [row, (at + 0.5) * LINE_HEIGHT]),
    ),
  );
  const height = Math.max(sources.length, sinks.length) * LINE_HEIGHT;

  const sourceMark = ({ row, depth }: ColumnLine): ReactNode => {
    if (depth > 0)
      return deciding.has(row) && <Funnel className={styles.decides} aria-label={words.decides} />;
    const source = report.sources.find(({ table }) => table === refOf(row).path);
    const start = source && row.new && words.start(source);
    return (
      start && (
        <span title={words.startHint}>
          <Badge tone={historyTone(source)} icon={History}>
            {start}
          </Badge>
        </span>
      )
    );
  };
  const originsOf = (row: FieldRow): string | undefined => {
    const paths = links.filter(({ to }) => to === row).map(({ from }) => refOf(from).path);
    return paths.length > 0 ? words.madeFrom(paths) : undefined;
  };

  return (
    <ScrollArea className={styles.view}>
      <div className={styles.map}>
        <ul aria-label={words.sources} data-side="source">
          {sources.map((line, index) => (
            <Line
              key={index}
              line={line}
              isLit={litRows.has(line.row)}
              outcomes={isReplaced ? {} : words.sourceOutcomes}
            >
              {sourceMark(line)}
            </Line>
          ))}
        </ul>
        <svg
          className={styles.ribbons}
          style={{ height }}
          viewBox={`0 0 100 ${height}`}
          preserveAspectRatio="none"
          aria-hidden
        >
          {links.map((link, index) => (
            <path
              key={index}
              d={bandPath(
                middles.get(link.from) ?? 0,
                middles.get(link.to) ?? 0,
                THICKNESS[link.copied ? "copied" : "computed"],
              )}
              data-tone={toneOfLink(link)}
              data-other={link.isOther}
              data-lit={litLinks.includes(link)}
            />
          ))}
        </svg>
        <ul aria-label={words.sinks} data-side="sink">
          {sinks.map((line, index) => (
            <Line
              key={index}
              line={line}
              isLit={litRows.has(line.row)}
              isGhost={line.depth > 0 && !line.row[isReplaced ? "new" : "old"]}
              outcomes={isReplaced ? {} : words.recreatedOutcomes}
              description={originsOf(line.row)}
            />
          ))}
        </ul>
      </div>
      {hidden > 0 && <EmptyNote>{words.more(hidden)}</EmptyNote>}
    </ScrollArea>
  );
}

/** Of two sizes of one type, only the sizes, since a row has no room for the name twice. */
function differing(was: string, is: string): [string, string] {
  const at = was.indexOf("(");
  const isResized = at > 0 && is.startsWith(was.slice(0, at + 1));
  return isResized ? [was.slice(at), is.slice(at)] : [was, is];
}

function toneOfLink({ from, to }: Link): Tone {
  return from.risk === "none" && to.outcome !== "kept" ? toneOfRow(to) : toneOfRow(from);
}

interface LineProps {
  line: ColumnLine;
  isLit: boolean;
  /** Whether only the other statement has it. */
  isGhost?: boolean;
  /** The words that take the place of the usual ones. */
  outcomes: OutcomeWords;
  description?: string;
  children?: ReactNode;
}

function Line({
  line: { row, depth },
  isLit,
  isGhost,
  outcomes,
  description,
  children,
}: LineProps): ReactNode {
  const words = useWords();
  const { old, new: now, outcome } = row;
  const [was = "", is = was] = [old?.type ?? now?.type, now?.type];
  const isSame = was === is || outcome === "kept";
  const { retyped } = words.statement.columns;
  const type = isSame ? is : retyped(was, is);
  const { path } = refOf(row);
  const word = (depth > 0 ? outcomes[outcome] : undefined) ?? words.fields.outcomes[outcome];
  return (
    <li style={{ height: LINE_HEIGHT }}>
      <button
        type="button"
        className={depth === 0 ? styles.table : styles.column}
        style={{ paddingLeft: depth === 0 ? undefined : 8 + 10 * Math.min(depth - 1, 5) }}
        title={[path, type, description].filter(Boolean).join("\n")}
        data-tone={toneOfRow(row)}
        data-outcome={outcome}
        data-path={path}
        data-lit={isLit}
        data-ghost={isGhost}
        onClick={() => selectAndReveal(row)}
        {...pointingAt(row)}
      >
        {depth === 0 && <Table2 />}
        <code className={styles.name}>{(now ?? old)?.name}</code>
        <span className={styles.type}>{isSame ? is : retyped(...differing(was, is))}</span>
        {children}
        {outcome !== "kept" && (
          <Badge tone={toneOfRow(row)} icon={OUTCOME_ICONS[outcome]}>
            {word}
          </Badge>
        )}
      </button>
    </li>
  );
}

function historyTone({ bootstraps, unchecked }: SourceSummary): Risk {
  if (!bootstraps) return "changes-data";
  return unchecked ? "unknown" : "none";
}
