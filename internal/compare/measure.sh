#!/usr/bin/env bash
# Runs every benchmark that docs/benchmarks.md shows, and prints the results for
# cmd/tables or benchstat. Rounds are interleaved, so that a noisy spell falls on
# all the contenders. A round takes about four minutes.
#
#   bash internal/compare/measure.sh [rounds] > results.txt
set -euo pipefail
cd "$(dirname "$0")/../.."

for round in $(seq "${1:-5}"); do
	echo "round $round" >&2
	go test -run '^$' -bench 'Paper|Presized|Queue|Keyed|Smallest|Slowest|Arity|Ablation' -benchtime 100ms . ./internal/layered -p 1
	go -C internal/compare test -run '^$' -bench . -benchtime 100ms .
done
