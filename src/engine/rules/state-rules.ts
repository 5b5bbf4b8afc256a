import { avroStateRules } from "./avro-state-rules";
import { fileRules } from "./file-rules";
import { jobRules } from "./job-rules";
import { operatorRules } from "./operator-rules";
import { languageRules } from "./language-rules";
import { pojoRules } from "./pojo-rules";
import { roleRules } from "./role-rules";
import { savepointRules } from "./savepoint-rules";
import { serializerRules } from "./serializer-rules";

export const stateRules = {
  ...pojoRules,
  ...serializerRules,
  ...savepointRules,
  ...roleRules,
  ...operatorRules,
  ...jobRules,
  ...avroStateRules,
  ...languageRules,
  ...fileRules,
};
