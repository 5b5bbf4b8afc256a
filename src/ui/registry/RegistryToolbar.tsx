import { ArrowLeftRight, Database, SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import { useScenario } from "../../store/workspace/playground";
import {
  carryToState,
  openVersion,
  pairOf,
  setRegistryOptions,
} from "../../store/edits/registry-edits";
import { carryToStatement } from "../../store/edits/statement-edits";
import { Button } from "../controls/Button";
import { LevelSelect } from "../controls/LevelSelect";
import { BarEnd } from "../layout/Pane";
import { DiffToggle } from "../result/DiffToggle";
import { useWords } from "../words";
import { VersionStrip } from "./VersionStrip";

export function RegistryToolbar(): ReactNode {
  const { registry: words, statement } = useWords();
  const scenario = useScenario("registry");
  return (
    <>
      <LevelSelect value={scenario.mode} onChange={(mode) => setRegistryOptions({ mode })} />
      <VersionStrip />
      <BarEnd>
        <Button icon={Database} shrinks title={words.toStateHint} onClick={carryToState}>
          {words.toState}
        </Button>
        <Button
          icon={SquareTerminal}
          shrinks
          title={statement.carryHint}
          onClick={carryToStatement}
        >
          {statement.carry}
        </Button>
        <Button
          icon={ArrowLeftRight}
          shrinks
          title={words.swapHint}
          onClick={() => openVersion("reader", pairOf(scenario).writer)}
        >
          {words.swap}
        </Button>
        <DiffToggle />
      </BarEnd>
    </>
  );
}
