import type { PageWords } from "../en/page";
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
import { digits } from "./words";

export const page: PageWords = {
  number: digits,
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
