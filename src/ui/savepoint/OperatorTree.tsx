import { Database, Settings } from "lucide-react";
import type { ReactNode } from "react";
import type { InspectedOperator, InspectedState } from "../../engine/format/inspection";
import { showSavedState } from "../../store/edits/savepoint-edits";
import { useResult } from "../../store/results/results";
import type { KnownSavepoint } from "../../store/results/savepoints";
import { Tree, TreeFigure, TreeIcon, TreeName, TreeNote } from "../controls/Tree";
import type { TreeNode } from "../controls/tree-rows";
import { TreePanel } from "../files/TreePanel";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import { operatorName, signatureOf, sizeText } from "./names";

interface OperatorTreeProps {
  savepoint: KnownSavepoint;
  /** The id of the open state. */
  selected?: string;
}

/** The job's own states come first and are open. Flink's own, and stateless operators, are folded. */
export function OperatorTree({ savepoint, selected }: OperatorTreeProps): ReactNode {
  const { savepoint: words, risks } = useWords();
  const result = useResult("state");
  const { operators } = savepoint.inspection;
  const sizes = new Map(savepoint.stored?.map(({ state, size }) => [state, size]));
  const answers = new Map(result?.report.states?.map(({ id, risk }) => [id, risk]));

  function stateNode(state: InspectedState): TreeNode {
    const { id, name, isBuiltIn } = state;
    const risk = answers.get(id);
    const plainIcon = isBuiltIn ? <Settings /> : <Database />;
    const content = (
      <>
        {risk ? <TreeIcon icon={RISK_ICONS[risk]} tone={risk} label={risks[risk]} /> : plainIcon}
        <TreeName>{name}</TreeName>
        <TreeNote>{signatureOf(state)}</TreeNote>
        <Size bytes={sizes.get(id)} />
      </>
    );
    const title = `${name}: ${signatureOf(state)}`;
    return { id: `state ${id}`, title, content, onChoose: () => showSavedState(id) };
  }

  function operatorNode(operator: InspectedOperator): TreeNode {
    const { id, uid, size, states, keepsState, isPartial } = operator;
    const name = operatorName(operator, result?.operators);
    const own = states.filter(({ isBuiltIn }) => !isBuiltIn).map(stateNode);
    const builtIn = states.filter(({ isBuiltIn }) => isBuiltIn).map(stateNode);
    const folded = fold(`built-in ${id}`, words.builtIn(builtIn.length), builtIn);
    const children = own.length > 0 ? [...own, ...folded] : builtIn;
    const content = (
      <>
        {isPartial && <TreeIcon icon={RISK_ICONS.unknown} tone="unknown" label={words.partial} />}
        <TreeName>{name}</TreeName>
        <TreeNote>{uid !== undefined && uid !== name && words.uid(uid)}</TreeNote>
        {keepsState && <Size bytes={size} />}
      </>
    );
    return {
      id: `operator ${id}`,
      title: [name, id, isPartial && words.partial].filter(Boolean).join("\n"),
      content,
      children: children.length > 0 ? children : undefined,
      isOpenAtFirst: own.length > 0,
    };
  }

  const hasOwn = ({ states }: InspectedOperator): boolean => states.some((it) => !it.isBuiltIn);
  const stateful = operators.filter(({ keepsState }) => keepsState);
  const stateless = operators.filter(({ keepsState }) => !keepsState).map(operatorNode);
  const nodes = [
    ...stateful.toSorted((a, b) => Number(hasOwn(b)) - Number(hasOwn(a))).map(operatorNode),
    ...fold("stateless", words.stateless(stateless.length), stateless),
  ];
  const total = operators.reduce((sum, { size = 0 }) => sum + size, 0);
  return (
    <TreePanel isWide summary={words.summary(operators.length, sizeText(total))}>
      <Tree label={words.operators} nodes={nodes} selected={`state ${selected}`} />
    </TreePanel>
  );
}

function fold(id: string, summary: string, children: TreeNode[]): TreeNode[] {
  return children.length > 0 ? [{ id, content: <TreeNote>{summary}</TreeNote>, children }] : [];
}

function Size({ bytes }: { bytes?: number }): ReactNode {
  return bytes !== undefined && <TreeFigure>{sizeText(bytes)}</TreeFigure>;
}
