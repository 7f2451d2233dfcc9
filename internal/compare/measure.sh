#!/usr/bin/env bash
# Runs the benchmarks that the docs show, and prints the results for cmd/tables or
# benchstat. Rounds are interleaved, so that a noisy spell falls on all the contenders.
# A round takes about three minutes.
#
#   bash internal/compare/measure.sh [rounds] > results.txt
set -euo pipefail
cd "$(dirname "$0")/../.."

binaries=$(mktemp -d)
trap 'rm -rf "$binaries"' EXIT
go test -c -o "$binaries/" . ./internal/bench ./internal/engine/layered/depth2
go -C internal/compare test -c -o "$binaries/" .

run() { "$binaries/$1.test" -test.run '^$' -test.benchtime 50ms -test.bench "$2"; }

for round in $(seq "${1:-5}"); do
	echo "round $round" >&2
	for _ in 1 2 3; do # these are quick, and the noisiest
		run bench 'Hold/kind/len=(16|1024)$|Indexed/work/len=1024|Cursors|ShortLived|Best'
		run compare 'Merge/t/run/len=(8|64)$'
	done
	run heaps 'Paper/len=2\^(10|16|20|24)'
	run bench 'Hold/kind/len=524288|Indexed/update/len=524288|Largest/random|Largest/rising'
	run bench 'Depths/work/len=2\^(10|20)|Slowest/heapsort|Arity'
	run depth2 Ablation
	run compare 'Dijkstra|Quick/values=int/(paper|mix|heapsort|hold)/len=2\^(6|10|20)|Quick/values=none/hold/len=2\^20'
	run compare 'Peers/(paper|mix|heapsort|hold)/len=2\^(6|10|16|20)/(Layered|Binary|LayeredFunc|zyedidia|addrummond|ContainerHeap|gods)$'
done
