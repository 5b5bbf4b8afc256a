#!/usr/bin/env bash
# Prints the annotations, writes the job summary, and exits as `schema-evolution check` does.
set -uo pipefail

if [ -z "$AGAINST" ]; then
  echo "::error::Outside a pull request, give the input \`against\`: the commit that is deployed."
  exit 2
fi

# actions/checkout fetches one commit unless it is told otherwise.
if ! git rev-parse --verify --quiet --end-of-options "$AGAINST^{commit}" >/dev/null; then
  if ! git fetch --quiet --no-tags --depth=1 -- origin "${AGAINST#origin/}"; then
    echo "::error::The commit to compare with cannot be fetched. Check the input \`against\`."
    exit 2
  fi
  AGAINST=$(git rev-parse FETCH_HEAD)
fi

flags=()
read -r -d '' -a flags <<<"$FLAGS"
[ -z "$FAIL_ON" ] || flags+=(--fail-on "$FAIL_ON")

paths=()
while read -r path; do
  [ -z "$path" ] || paths+=("$path")
done <<<"$PATHS"

check() {
  node "$GITHUB_ACTION_PATH/../../../dist/cli/main.js" check --against "$AGAINST" \
    ${flags[@]+"${flags[@]}"} "$@" -- ${paths[@]+"${paths[@]}"}
}

# A link holds the sources, which is too much for an annotation, so only the summary has it.
check --format markdown ${PAGE:+--base "$PAGE"} >>"$GITHUB_STEP_SUMMARY"
check --format github
