import type { NoParams } from "./params";

type Named = { name: string };
type Typed = Named & { type: string };

/** The titles of fixes. */
export interface FixMessages {
  "fix/add-uids": NoParams;
  "fix/pin-ids": { count: number };
  "fix/restore-uid": { uid: string };
  "fix/restore-max-parallelism": { value: number };
  "fix/limit-parallelism": { value: number };
  "fix/keep-field": Named;
  "fix/keep-beside": Named & { beside: string };
  "fix/restore-name": Named;
  "fix/restore-class-name": Named;
  "fix/restore-type": Typed;
  "fix/restore-class": Named;
  "fix/keep-class": Named;
  "fix/put-back-constants": { names: string[] };
  "fix/store-field": Named & { modifier: string };
  "fix/move-field-back": Typed;
  "fix/restore-pojo": Named;
  "fix/pin-kryo": Named;
  "fix/reorder-components": { names: string[] };
  "fix/restore-hash-code": Named;
  "fix/add-default": Named & { value: string };
  "fix/make-optional": Named;
  "fix/add-alias": Named & { alias: string };
  "fix/clear-aliases": Named;
  "fix/add-enum-default": Typed;
  "fix/accept-both": Typed;
}
