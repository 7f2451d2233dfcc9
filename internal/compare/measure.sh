#!/usr/bin/env bash
# Runs every benchmark that the docs show, and prints the results for
# cmd/tables or benchstat. Rounds are interleaved, so that a noisy spell falls on
# all the contenders. A round takes about eight minutes.
#
#   bash internal/compare/measure.sh [rounds] > results.txt
set -euo pipefail
cd "$(dirname "$0")/../.."

benchmarks='Paper|Presized|Queue|Keyed|Indexed|Smallest|Best|Hold|Cursors|ShortLived|Slowest|Arity|Ablation'
for round in $(seq "${1:-4}"); do
	echo "round $round" >&2
	go test -run '^$' -bench "$benchmarks" -benchtime 100ms -timeout 0 . ./internal/bench ./internal/engine/layered/depth2 -p 1
	go -C internal/compare test -run '^$' -bench . -benchtime 100ms -timeout 0 .
done
