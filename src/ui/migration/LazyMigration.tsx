import { lazy, Suspense, type ReactNode } from "react";
import type { MigrationPartProps } from "./MigrationPart";

const MigrationPart = lazy(() => import("./MigrationPart"));

/** One pane of the migration job, whose code is fetched when it is first shown. */
export function LazyMigration(props: MigrationPartProps): ReactNode {
  return (
    <Suspense>
      <MigrationPart {...props} />
    </Suspense>
  );
}
