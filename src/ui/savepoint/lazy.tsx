import { lazy, Suspense, type ComponentProps, type ReactNode } from "react";
import { Headline } from "../result/Headline";

// Most visits have no savepoint, so its parts of the page are fetched when one is first shown.

const SavepointPane = lazy(() => import("./SavepointPane"));
const Inspector = lazy(() => import("./Inspector"));

export function LazySavepointPane(props: ComponentProps<typeof SavepointPane>): ReactNode {
  return (
    <Suspense>
      <SavepointPane {...props} />
    </Suspense>
  );
}

export function LazyInspector({ part }: ComponentProps<typeof Inspector>): ReactNode {
  return (
    <Suspense fallback={part === "headline" && <Headline />}>
      <Inspector part={part} />
    </Suspense>
  );
}
