import type { NoParams } from "./params";

export interface JavaMessages {
  "java/unexpected": { found: string };
  "java/missing-token": { token: string };
  "java/unclosed": { sign: string };
  "java/unopened": { sign: string };
  "java/unfinished": NoParams;
  "java/missing-name": NoParams;
  "java/outside-class": NoParams;
  "java/body-not-understood": NoParams;
  "java/declared-twice": { name: string };
  "java/cyclic-inheritance": { name: string };
  "java/not-imported": { assumed: string };
}
