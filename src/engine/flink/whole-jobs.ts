// All that only a job or a savepoint needs, which a question about one type never loads.
export { openSavepoint } from "./open-savepoint";
export { analyseJobs } from "./report/job/evaluate-job";
export { withSavedFacts } from "./report/job/saved-state";
export { readBothSides } from "./source/job/read-sides";
