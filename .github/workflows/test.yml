name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, as root, so that .ci/run can install the browsers.
    container:
      image: node:20-bookworm
      options: --init --ipc=host
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      # .ci/run gets geckodriver and actionlint with it.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          generate-run-shell: false
      # Firefox refuses to start as root in a home folder that is another user's.
      - run: HOME=/root bash .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results
          path: test-results

  # The action on this project's own example, which also lets actionlint check its inputs.
  action:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/check
        with:
          paths: docs/examples/new
          fail-on: fails
