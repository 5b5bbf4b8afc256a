name: Check schema evolution
description: Fails a pull request whose Flink state would not restore, and says why on the changed lines.

inputs:
  against:
    description: The commit, branch or tag that is deployed. By default, the pull request's base.
    default: ${{ github.event.pull_request.base.sha }}
  paths:
    description: Files and folders to check, one on each line. By default, the settings file's, or all.
    default: ""
  fail-on:
    description: The lowest risk that fails, of changes-data, unknown and fails.
    default: ""
  page:
    description: Where the playground is published. The job summary then links to the change in it.
    default: ""
  flags:
    description: More flags for `schema-evolution check`, separated by white space.
    default: ""

runs:
  using: composite
  steps:
    - name: Build the command line
      shell: bash
      working-directory: ${{ github.action_path }}/../../..
      run: node .ci/install.mjs && npm run build:cli
    - name: Check
      shell: bash
      # Inputs go through the environment, so that none is ever read as shell code.
      env:
        AGAINST: ${{ inputs.against }}
        PATHS: ${{ inputs.paths }}
        FAIL_ON: ${{ inputs.fail-on }}
        PAGE: ${{ inputs.page }}
        FLAGS: ${{ inputs.flags }}
      run: bash "$GITHUB_ACTION_PATH/check.sh"
