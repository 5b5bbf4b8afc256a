import { ChevronRight, Cog, LogIn, LogOut, SquareFunction } from "lucide-react";
import { Fragment, type ComponentProps, type PropsWithChildren, type ReactNode } from "react";
import type { OperatorSummary } from "../../engine/format/job-report";
import type { StateSummary } from "../../engine/format/state-report";
import { showOperator, showState } from "../../store/edits/job-edits";
import type { JobIndex } from "../../store/results/job-index";
import { useSelection } from "../../store/results/selection";
import { changeView } from "../../store/workspace/view";
import { Badge } from "../controls/Badge";
import { useWords } from "../words";
import { stateFate, type Fate } from "./fates";
import styles from "./parts.module.css";
import { valuesOf, type Setting } from "./settings";

// What the graph and the table both say about an operator.

const KIND_ICONS = { source: LogIn, operator: SquareFunction, sink: LogOut };

export interface OperatorProps {
  operator: OperatorSummary;
  index: JobIndex;
}

export function FateBadge({ fate: { tone, icon, word } }: { fate: Fate }): ReactNode {
  return (
    <Badge tone={tone} icon={icon}>
      {word}
    </Badge>
  );
}

export function OperatorButton(props: OperatorProps & ComponentProps<"button">): ReactNode {
  const { operator, index, ...rest } = props;
  const isSelected = useSelection((selection) => selection.operator === operator.key);
  return (
    <button
      type="button"
      aria-pressed={isSelected}
      onClick={() => showOperator(operator, index)}
      {...rest}
    />
  );
}

export function OperatorName({
  operator,
  index,
  children,
}: PropsWithChildren<OperatorProps>): ReactNode {
  const { job: words } = useWords();
  const Icon = KIND_ICONS[operator.kind];
  const name = index.nameOf(operator.key);
  return (
    <span className={styles.name} title={`${words.kinds[operator.kind]} ${name}`}>
      <Icon />
      <span data-removed={!operator.new}>{name}</span>
      {children}
    </span>
  );
}

/** Its uid on each side. The lack of one is marked only where state depends on it. */
export function Uid({ operator }: { operator: OperatorSummary }): ReactNode {
  const { job: words } = useWords();
  const sides = [operator.old, operator.new].flatMap((side) => side ?? []);
  const uids = [...new Set(sides.map(({ uid }) => uid))];
  const isMissed = operator.new?.keepsState === "yes" && operator.new.uid === undefined;
  const text = uids.map((uid) => uid ?? words.noUid).join(" → ");
  return (
    <span className={styles.detail} title={text} data-tone={isMissed ? "changes-data" : "neutral"}>
      {uids[0] !== undefined && `${words.uid} `}
      {uids.some((uid) => uid !== undefined) ? <code>{text}</code> : text}
    </span>
  );
}

interface SettingLineProps {
  operator: OperatorSummary;
  setting: Setting;
}

export function SettingLine({ operator, setting }: SettingLineProps): ReactNode {
  const { job: words } = useWords();
  const values = valuesOf(operator, setting);
  if (values.length === 0) return null;
  return (
    <span className={styles.detail}>
      {words.settings[setting]}{" "}
      {values.map((value, at) => (
        <Fragment key={value}>
          {at > 0 && " → "}
          <code className={styles.value} title={value}>
            {value}
          </code>
        </Fragment>
      ))}
    </span>
  );
}

export function StateLines({ operator, index }: OperatorProps): ReactNode {
  return index.statesOf(operator).map((state) => <StateLine key={state.id} state={state} />);
}

/** The states that Flink or a connector keeps, which have no fields to show. */
export function BuiltInLine({ operator }: { operator: OperatorSummary }): ReactNode {
  const { job: words } = useWords();
  const names = operator.builtInStates.join(", ");
  if (names === "") return null;
  return (
    <span className={styles.builtIn} title={words.builtIn(names)}>
      <Cog />
      <span>{names}</span>
    </span>
  );
}

function StateLine({ state }: { state: StateSummary }): ReactNode {
  const words = useWords();
  function showFields(): void {
    showState(state);
    changeView({ tab: "fields" });
  }
  return (
    <button
      type="button"
      className={styles.state}
      aria-current={state.shown}
      title={words.job.showFields(state.name, state.type)}
      onClick={showFields}
    >
      <code>
        {state.name} <span className={styles.type}>{state.type}</span>
      </code>{" "}
      <FateBadge fate={stateFate(state, words)} />
      <ChevronRight />
    </button>
  );
}
