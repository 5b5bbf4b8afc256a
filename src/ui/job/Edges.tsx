import { useId, type ReactNode } from "react";
import type { JobEdge } from "../../engine/format/job-report";
import { useSelection } from "../../store/results/selection";
import { useWords } from "../words";
import styles from "./JobGraph.module.css";
import type { Layout } from "./layout";

const EDGE_SIDES = ["both", "old", "new"] as const;

/** The table says the same in words, so screen readers are spared these. */
export function Edges({ layout: { width, height, edges } }: { layout: Layout }): ReactNode {
  const id = useId();
  const selected = useSelection(({ operator }) => operator);
  return (
    <svg width={width} height={height} aria-hidden>
      {EDGE_SIDES.map((side) => (
        <marker
          key={side}
          id={id + side}
          className={styles.arrow}
          data-side={side}
          markerUnits="userSpaceOnUse"
          markerWidth={8}
          markerHeight={6}
          refX={4}
          refY={5}
        >
          <path d="M0,0H8L4,6Z" />
        </marker>
      ))}
      {edges.map(({ from, to, side, path }, at) => (
        <path
          key={at}
          className={styles.edge}
          d={path}
          markerEnd={`url(#${id}${side})`}
          data-side={side}
          data-lit={from === selected || to === selected}
        />
      ))}
    </svg>
  );
}

/** Explains the kinds of edge that only one side has, if the graph has any. */
export function EdgeLegend({ edges }: { edges: JobEdge[] }): ReactNode {
  const { job: words } = useWords();
  const sides = (["old", "new"] as const).filter((each) => edges.some(({ side }) => side === each));
  return sides.map((side) => (
    <span key={side} className={styles.legend}>
      <svg width={18} height={4} aria-hidden>
        <path className={styles.edge} data-side={side} d="M0,2H18" />
      </svg>
      {words.onlyOn[side]}
    </span>
  ));
}
