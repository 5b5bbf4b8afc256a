import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import type { JobEdge, JobSummary } from "../../engine/format/job-report";
import { lineCount } from "./card-lines";

/** All that the picture's geometry depends on. While this stays the same, so does the layout. */
export interface Outline {
  /** Each operator, with the number of lines under its name and uid. */
  nodes: { key: string; lines: number }[];
  edges: JobEdge[];
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Layout {
  width: number;
  height: number;
  /** Whether a card is so narrow that its uid has a line of its own. */
  isNarrow: boolean;
  boxes: Map<string, Box>;
  /** `path` is the `d` of an SVG path. */
  edges: (JobEdge & { path: string })[];
}

interface Point {
  x: number;
  y: number;
}

export const LINE_HEIGHT = 24;
const BORDERS = 2;
const MARGIN = 10;

/** Widest first. A chain has room for wide cards, and branches side by side need narrower ones. */
const CARDS = [
  { width: 340, headHeight: 26, isNarrow: false },
  { width: 240, headHeight: 42, isNarrow: true },
  { width: 176, headHeight: 42, isNarrow: true },
] as const;

type Card = (typeof CARDS)[number];

export function outlineOf({ operators, edges }: JobSummary): Outline {
  const nodes = operators.map((operator) => ({ key: operator.key, lines: lineCount(operator) }));
  return { nodes, edges };
}

/** The layouts to choose from, each worked out when it is first needed. */
export function layoutsOf(outline: Outline): (room: number) => Layout {
  const made = new Map<Card, Layout>();
  function layoutWith(card: Card): Layout {
    const result = made.get(card) ?? layOut(outline, card);
    made.set(card, result);
    return result;
  }
  // What scrolls sideways in any case may as well have cards that are easy to read.
  return (room) => layoutWith(CARDS.find((card) => layoutWith(card).width <= room) ?? CARDS[1]);
}

/** From top to bottom, since both the pane and a phone fit more operators that way. */
function layOut({ nodes, edges }: Outline, { width, headHeight, isNarrow }: Card): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({
    nodesep: 14,
    edgesep: 14,
    ranksep: isNarrow ? 30 : 18,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (const { key, lines } of nodes) {
    graph.setNode(key, { width, height: headHeight + lines * LINE_HEIGHT + BORDERS });
  }
  for (const { from, to } of edges) graph.setEdge(from, to, {});
  layout(graph);

  const boxOf = (key: string): Box => {
    const { x = 0, y = 0, height } = graph.node(key);
    return { left: x - width / 2, top: y - height / 2, width, height };
  };
  const routed = edges.map((edge) => {
    const bends = graph.edge(edge.from, edge.to).points?.slice(1, -1) ?? [];
    return { ...edge, path: pathBetween(boxOf(edge.from), bends, boxOf(edge.to)) };
  });
  const size = graph.graph();
  return {
    width: size.width ?? 0,
    height: size.height ?? 0,
    isNarrow,
    boxes: new Map(nodes.map(({ key }) => [key, boxOf(key)])),
    edges: routed,
  };
}

/**
 * Leaves the one card at its foot and enters the other at its head. Dagre gives a bend in the middle
 * of each gap between rows, and one for each row that the edge passes.
 */
function pathBetween(from: Box, bends: Point[], to: Box): string {
  const start = { x: portOf(from, bends[0]), y: from.top + from.height };
  const end = { x: portOf(to, bends.at(-1)), y: to.top };
  const points = [...(bends.length > 1 ? bends : []), end];
  const curves = points.map(({ x, y }, at) => {
    const previous = points[at - 1] ?? start;
    const middle = (previous.y + y) / 2;
    return `C${previous.x},${middle} ${x},${middle} ${x},${y}`;
  });
  return `M${start.x},${start.y} ${curves.join(" ")}`;
}

/** As near to where the edge is heading as the card's rounded corners allow. */
function portOf({ left, width }: Box, toward: Point | undefined): number {
  const inset = 20;
  return Math.min(Math.max(toward?.x ?? left, left + inset), left + width - inset);
}
