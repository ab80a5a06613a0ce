#!/bin/sh
# The main jobs, on the files beside this script.
set -eu
cd "$(dirname "$0")"

# run STATUS COMMAND: show a command, and stop unless it ends with that status.
run() {
    printf '\n$ %s\n' "$2"
    status=0
    sh -c "$2" || status=$?
    [ "$status" = "$1" ]
}

run 0 "matchoid solve pairs.csv --k 2"
run 1 "echo oak--elm | matchoid check pairs.csv - --task repset --k 2"
run 0 "matchoid conform --task repset --tag tight -- python repset.py"
run 1 "matchoid conform --fail-fast -- python greedy_coverage.py"
