import clsx from "clsx";
import { ChevronDown, ChevronRight, type LucideIcon } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Tone } from "../tone";
import { visibleRows, type TreeNode, type TreeRow } from "./tree-rows";
import styles from "./Tree.module.css";

const INDENT = 10;

interface TreeProps {
  label: string;
  nodes: TreeNode[];
  /** The id of the node whose content is shown elsewhere. */
  selected?: string;
  className?: string;
}

/** One stop for the Tab key. The arrow keys move within it, as in any file explorer. */
export function Tree({ label, nodes, selected, className }: TreeProps): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const rows = visibleRows(nodes, toggled, selected);
  const tabStop = rows.find(({ node }) => node.id === selected) ?? rows[0];

  useEffect(() => scrollToSelected(list.current), [selected]);

  function toggle({ node, isOpen }: TreeRow): void {
    if (isOpen !== undefined) setToggled(new Map(toggled).set(node.id, !isOpen));
  }

  function choose(row: TreeRow): void {
    if (row.node.onChoose) row.node.onChoose();
    else toggle(row);
  }

  function focus(index: number): void {
    const item = list.current?.children[index];
    if (item instanceof HTMLElement) item.focus();
  }

  function onKey(event: KeyboardEvent, row: TreeRow, index: number): void {
    const actions: Record<string, () => void> = {
      ArrowDown: () => focus(index + 1),
      ArrowUp: () => focus(index - 1),
      ArrowRight: () => (row.isOpen ? focus(index + 1) : toggle(row)),
      ArrowLeft: () => (row.isOpen ? toggle(row) : focus(rows.indexOf(row.parent ?? row))),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
      Enter: () => choose(row),
      " ": () => choose(row),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <ul ref={list} className={clsx(styles.tree, className)} role="tree" aria-label={label}>
      {rows.map((row, index) => (
        <li
          key={row.node.id}
          className={styles.row}
          style={{ paddingLeft: 2 + INDENT * row.level }}
          role="treeitem"
          title={row.node.title}
          aria-level={row.level}
          aria-posinset={row.position}
          aria-setsize={row.siblings}
          aria-expanded={row.isOpen}
          aria-selected={row.node.id === selected}
          tabIndex={row === tabStop ? 0 : -1}
          onClick={() => choose(row)}
          onKeyDown={(event) => onKey(event, row, index)}
        >
          {row.isOpen !== undefined && (row.isOpen ? <ChevronDown /> : <ChevronRight />)}
          {row.node.content}
        </li>
      ))}
    </ul>
  );
}

/** `scrollIntoView` would move a phone's whole page too. */
function scrollToSelected(list: HTMLElement | null): void {
  const row = list?.querySelector<HTMLElement>("[aria-selected=true]");
  if (!list || !row) return;
  const top = row.offsetTop - list.scrollTop;
  list.scrollTop += Math.min(top, Math.max(0, top + row.offsetHeight - list.clientHeight));
}

/** A row's name, which gives way only after its `TreeNote` has. */
export function TreeName({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.name}>{children}</span>;
}

/** It fills the row, so what follows it stands at the end. */
export function TreeNote({ children }: { children?: ReactNode }): ReactNode {
  return <span className={styles.note}>{children}</span>;
}

export function TreeFigure({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.figure}>{children}</span>;
}

interface TreeIconProps {
  icon: LucideIcon;
  tone: Tone;
  label: string;
}

/** An icon that says something of its own, where a row has no room for the word. */
export function TreeIcon({ icon: Icon, tone, label }: TreeIconProps): ReactNode {
  return <Icon data-tone={tone} role="img" aria-label={label} />;
}
