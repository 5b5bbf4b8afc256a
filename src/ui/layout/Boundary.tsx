import { Component, type ReactNode } from "react";
import { EmptyNote } from "./Pane";
import { useWords } from "../words";

interface BoundaryProps {
  /** What stands in for the children once they have failed. A sentence, if absent. */
  fallback?: ReactNode;
  /** The children are tried again whenever this changes. */
  resetKey?: unknown;
  onError?: () => void;
  children: ReactNode;
}

interface BoundaryState {
  hasFailed: boolean;
  resetKey?: unknown;
}

/** Keeps a fault in one part, or a script that did not load, from blanking the whole page. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { hasFailed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(): Partial<BoundaryState> {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps(
    { resetKey }: BoundaryProps,
    state: BoundaryState,
  ): BoundaryState {
    return resetKey === state.resetKey ? state : { hasFailed: false, resetKey };
  }

  override componentDidCatch(): void {
    this.props.onError?.();
  }

  override render(): ReactNode {
    const { fallback = <Apology />, children } = this.props;
    return this.state.hasFailed ? fallback : children;
  }
}

function Apology(): ReactNode {
  return <EmptyNote>{useWords().shell.partFailed}</EmptyNote>;
}
