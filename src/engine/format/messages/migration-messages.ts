import type { NoParams } from "./params";

/** `place` is a field with its class, or a state's name. */
type Retyping = { place: string; from: string; to: string };

export interface DecisionMessages {
  "migration/decide-conversion": Retyping;
  "migration/decide-null": Retyping;
  "migration/decide-constants": Retyping & { names: string[] };
  "migration/decide-unseen": Retyping;
  "migration/decide-source": Retyping;
  "migration/decide-merge": Retyping;
}

export interface MigrationMessages extends DecisionMessages {
  "migration/not-state": NoParams;
  "migration/other-language": NoParams;
  "migration/not-keyed": NoParams;
  "migration/cannot-help": { names: string[] };
  "migration/release-too-old": { release: string; earliest: string };
  "migration/downgrade": { from: string; to: string };
  "migration/custom-serializer": { name: string };
  "migration/underivable": { name: string };
  "migration/too-many-classes": { limit: number };

  "migration/lost-fields": { type: string; names: string[] };
  "migration/lost-states": { names: string[] };
  "migration/lost-unknown-states": { uid: string; name: string };
  "migration/lost-undeclared-states": NoParams;
  "migration/lost-timers": NoParams;
  "migration/lost-ttl-clock": { names: string[] };

  "migration/guessed-rename": { from: string; to: string };
  "migration/missing-types": { names: string[] };
  "migration/needs-arguments": { names: string[] };
  "migration/unused-pairings": { names: string[] };
  "migration/later-export": { from: string; to: string };
  "migration/other-operators-kryo": NoParams;

  "migration/state-copied": { name: string };
  "migration/state-left": { name: string };
  "migration/record-throws": { place: string };
}
