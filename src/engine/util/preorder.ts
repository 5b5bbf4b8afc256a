/** A tree's nodes, each before those inside it. */
export function preorder<Node>(root: Node, childrenOf: (node: Node) => Node[]): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return nodes;
}
