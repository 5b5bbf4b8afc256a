import { examples } from "./page-examples";
import { job } from "./page-job";
import { migration } from "./page-migration";
import { guide } from "./page-guide";
import { registry } from "./page-registry";
import {
  bytes,
  fields,
  findings,
  fixes,
  headline,
  records,
  risks,
  runs,
  stepStatuses,
} from "./page-results";
import { drafts, editor, files, notices, share, shell } from "./page-shell";
import { savepoint } from "./page-savepoint";
import { state } from "./page-state";
import { statement } from "./page-statement";

/** The page's own words. They are apart from the engine's, which the CLI uses too. */
export const page = {
  number: (value: number): string => value.toLocaleString("en"),
  shell,
  drafts,
  share,
  notices,
  examples,
  guide,
  files,
  editor,
  risks,
  stepStatuses,
  headline,
  fields,
  findings,
  records,
  bytes,
  fixes,
  runs,
  state,
  savepoint,
  job,
  migration,
  registry,
  statement,
};

/** What another language's page words must satisfy. */
export type PageWords = typeof page;
