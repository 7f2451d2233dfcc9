#!/usr/bin/env bash
# Runs the benchmarks that the docs show, and prints the results for cmd/tables or
# benchstat. In a round a job's contenders run back to back, so that a noisy spell falls on
# them all. A round takes about two minutes, and the tables need at least nine.
#
#   bash internal/compare/measure.sh [rounds] > results.txt
set -euo pipefail
cd "$(dirname "$0")/../.."

binaries=$(mktemp -d)
trap 'rm -rf "$binaries"' EXIT
go test -c -o "$binaries/" . ./internal/bench ./internal/engine/layered/depth2
go -C internal/compare test -c -o "$binaries/" .

run() { "$binaries/$1.test" -test.run '^$' -test.benchtime "${3:-50ms}" -test.bench "$2"; }

for round in $(seq "${1:-9}"); do
	echo "round $round" >&2
	run bench 'Hold/kind=(int|fields|time|interface|call|struct)|Indexed/work/len=(50|1024|65536|524288)$|Cursors|ShortLived|Best'
	queues='(Queue|Quick|QueueStable|Indexed|MinMax|MinMaxStable)$'
	run bench "Queue/hold/len=(16|64|1024)$/$queues|Queue/life/len=(16|64|1024)$/$queues|Queue/fill/len=1024/$queues"
	run heaps 'Paper$/len=2\^(10|16|20|24)/impl=(Layered[234]|Binary|Textbook|Fibonacci|ContainerHeap)|PaperStructs'
	run bench 'Serve|Growing'
	works='Bulk/work=(PushAll|Sorted|DeleteFunc2|DeleteFunc90|Reorder|UpdateFunc|MeldMany)$'
	run bench "$works/type=(Layered(|By|Func|3By)|Queue(|Stable|StableFunc)|MinMax|Quick|Indexed(|Func)|Keyed)$/random/len=1000$" 30ms
	run bench "$works/type=(Layered|Queue)$/random/len=30$|$works/type=(Layered|Queue|QueueStable|MinMax|Indexed)$/random/len=200000$" 30ms
	run depth2 'Mechanisms/paper/ordered/2\^20/(Nothing|Whole|Sorted)|Mechanisms/mix/ordered/2\^20/(Nothing|Lazy)|Mechanisms/hold/ordered/2\^24'
	run depth2 'Mechanisms/hold/comparator/2\^10/(Nothing|Flat)|Mechanisms/timers/comparator/2\^20/(Nothing|Flat)'
	run bench 'Largest/random|Largest/rising|Depths/(mix|heapsort|hold|timers|few)/len=2\^(10|20)|Slowest/heapsort|Arity'
	run depth2 'Ablation/len/(Binary|Paper2|Groups|LazyTail)'
	run compare 'Merge/t/run/len=(8|64)$|Dijkstra|Quick/values=int/(paper|hold)/len=2\^20|Quick/values=none/hold/len=2\^20'
	run compare 'Peers/(paper|mix|heapsort|hold)/len=2\^(6|10|16|20)/(Layered|Binary|LayeredFunc|zyedidia|addrummond|ContainerHeap|gods)$'
done
