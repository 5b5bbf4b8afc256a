import { use, useMemo, useState, type ReactNode } from "react";
import { loadExceptionSearch, loadRules } from "../../engine";
import { ruleEntries, searchEntries } from "../../i18n/reference";
import { currentSheet } from "../../store/workspace/playground";
import { useDictionary } from "../use-dictionary";
import { RuleList } from "./RuleList";
import { RulePage } from "./RulePage";

const loading = Promise.all([loadRules(), loadExceptionSearch()]);

/** The query is kept here, so that it outlasts a look at one of its results. */
export default function Reference({ rule }: { rule?: string }): ReactNode {
  const [rules, rulesForException] = use(loading);
  const dictionary = useDictionary();
  const entries = useMemo(() => ruleEntries(rules, dictionary), [rules, dictionary]);
  const [query, setQuery] = useState("");
  // Read once, since opening a rule's example puts the lesson away.
  const [lesson] = useState(() => currentSheet().scenario.lesson);
  const entry = entries.find(({ id }) => id === rule);
  if (entry) return <RulePage entry={entry} fromLesson={lesson} />;
  const search = searchEntries(entries, query, rulesForException);
  return <RuleList query={query} onQuery={setQuery} unknown={rule} {...search} />;
}
