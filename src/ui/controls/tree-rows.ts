import type { ReactNode } from "react";

export interface TreeNode {
  id: string;
  content: ReactNode;
  title?: string;
  children?: TreeNode[];
  isOpenAtFirst?: boolean;
  /** What a click or Enter does. Without it, they open and close the node. */
  onChoose?: () => void;
}

/** A node that is in view. */
export interface TreeRow {
  node: TreeNode;
  /** From 1, as are the positions. */
  level: number;
  position: number;
  siblings: number;
  parent?: TreeRow;
  /** Absent for a leaf. */
  isOpen?: boolean;
}

/** What the user has toggled stays so. Any other node is open if it holds the selected one. */
export function visibleRows(
  nodes: TreeNode[],
  toggled: ReadonlyMap<string, boolean>,
  selected: string | undefined,
  parent?: TreeRow,
): TreeRow[] {
  return nodes.flatMap((node, index) => {
    const { id, children, isOpenAtFirst } = node;
    const isOpen = children && (toggled.get(id) ?? (isOpenAtFirst || holds(children, selected)));
    const level = (parent?.level ?? 0) + 1;
    const row = { node, level, position: index + 1, siblings: nodes.length, parent, isOpen };
    return children && isOpen ? [row, ...visibleRows(children, toggled, selected, row)] : [row];
  });
}

function holds(nodes: TreeNode[], wanted: string | undefined): boolean {
  return nodes.some(({ id, children = [] }) => id === wanted || holds(children, wanted));
}
