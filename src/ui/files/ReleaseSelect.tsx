import type { ReactNode } from "react";
import { FLINK_RELEASES, isBuildFile } from "../../engine";
import type { FlinkRelease } from "../../engine/format/state-scenario";
import { setSideOptions } from "../../store/edits/state-edits";
import type { Side } from "../../display/field-index";
import { useResult } from "../../store/results/results";
import { useScenarioPart } from "../../store/workspace/playground";
import { Select } from "../controls/Select";
import { useWords } from "../words";

const FROM_BUILD = "build";

interface ReleaseSelectProps {
  side: Side;
  /** Oldest first. */
  releases?: readonly FlinkRelease[];
}

/** A side's release of Flink: the one that its build file names, until the user chooses another. */
export function ReleaseSelect({ side, releases = FLINK_RELEASES }: ReleaseSelectProps): ReactNode {
  const { state: words } = useWords();
  const { files, flink, followsBuild, savepoint } = useScenarioPart("state", side);
  const report = useResult("state")?.report;
  // A savepoint tells its own releases, whatever the source beside it says.
  const hasBuild = !savepoint && files.some(({ name }) => isBuildFile(name));
  const isFollowing = hasBuild && followsBuild;
  const isStated = report?.fromBuild?.some(({ what }) => what === "flink");
  const analysed = report?.[side].flink ?? flink;
  return (
    <Select<FlinkRelease | typeof FROM_BUILD>
      label={words.releaseLabels[side]}
      caption={words.flink}
      face={isFollowing ? words.build.face(analysed, isStated ?? false) : flink}
      value={isFollowing ? FROM_BUILD : flink}
      options={[...(hasBuild ? ([FROM_BUILD] as const) : []), ...releases.toReversed()]}
      nameOf={(each) => (each === FROM_BUILD ? words.build.option : each)}
      onChange={(chosen) =>
        setSideOptions(
          side,
          chosen === FROM_BUILD
            ? { followsBuild: true }
            : { flink: chosen, followsBuild: undefined },
        )
      }
    />
  );
}
