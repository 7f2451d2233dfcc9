#!/usr/bin/env bash
# Makes one run of the benchmarks that the docs show, and prints its samples for cmd/tables.
#
#   bash internal/compare/measure.sh [rounds] > run.out
#
# Each call below takes one short sample of each contender of some jobs, one after another. The
# calls go round many times, so that every contender meets the machine's quiet spells. Then the
# paper's experiment runs once at its full size, which needs 17 GiB of memory.
set -euo pipefail
cd "$(dirname "$0")/../.."

readonly rounds=${1:-35}
binaries=$(mktemp -d)
trap 'rm -rf "$binaries"' EXIT
go test -c -o "$binaries/" . ./internal/bench ./internal/engine/layered ./internal/engine/layered/depth2
go test -c -tags purego -o "$binaries/purego.test" ./internal/bench
go -C internal/compare test -c -o "$binaries/" .

# sample takes a test executable, a -bench pattern, and any further flags.
sample() { "$binaries/$1.test" -test.run '^$' -test.benchtime 2ms -test.bench "$2" "${@:3}"; }

# sample_jobs takes jobs of BenchmarkJobs and their sizes. It samples Quick again, in plain Go.
sample_jobs() {
	sample bench "Jobs/job=($1)$/size=($2)$"
	sample purego "Jobs/job=($1)$/size=($2)$/impl=Quick$" | sed s/impl=Quick/impl=QuickGo/
}

peers='(Layered|Binary|LayeredFunc|zyedidia|addrummond|ContainerHeap|gods)$'
depths='Depths/(mix|heapsort|hold|timers|few)'
types='type=(Layered|LayeredFunc|Fibonacci|Queue|QueueStableFunc|Quick|Indexed|IndexedFunc)$'
works='Bulk/work=(PushAll|Sorted|DeleteFunc2|DeleteFunc90|Reorder|UpdateFunc)$'

# These run in every round.
quick_jobs() {
	sample heaps 'Paper$/len=2\^20$/(Layered[234]|Binary)$'
	sample_jobs 'brief|keys|offers|events|best|merge|ends|backlog|nearest' '.*'
	sample_jobs 'tasks|paths|astar|line|cursors|timeouts' '0|10|12|20|40|50|100|300|500|1500'
	sample bench 'Structs|Search$|Changes/work/len=1000$'
	sample bench 'Hold/kind/len=(16|1024)$|Queue/work|Nearest'
	sample bench "$depths/len=2\^10/(Binary|Layered[234]$|Container)|Arity/(paper|hold)/len/k(8|16|32|64|128|512)$"
	sample bench "$works/$types/random/len=1000$|$works/type=Queue$/random/len=30$"
	sample compare 'Merge/run=1$/len=64$'
	sample depth2 'Mechanisms/hold/2\^10/Func|Mechanisms/paper/2\^16/(Nothing$|Inline)|Mechanisms/paper/2\^20/(Nothing$|Tail|Groups|Binary)'
}

# Each group of these takes several seconds, so a round has only one.
slow_jobs() {
	case $(($1 % 5)) in
	0)
		sample heaps 'Paper$/len=2\^24$/(Layered2|Binary|Container)'
		sample_jobs 'line|timeouts|tasks' '30000|50000'
		;;
	1)
		sample heaps 'Paper$/len=2\^20$/Fibonacci|PaperStructs/len=2\^20/(BinaryBy|LayeredBy|Container)|PaperGrowth' -growlog 22
		sample bench 'Changes/work/len=400000$' -test.benchtime 20ms
		sample layered Mechanisms/paper
		;;
	2) sample bench 'Growing/.*/.*/(Binary|Layered2|LayeredBy|Container)|Largest/(random|rising)/k=2097152$/=(Largest|Sort)$' ;;
	3)
		sample_jobs 'paths|cursors' '1000|50000|100000'
		sample bench "$depths/len=2\^20/(Binary|Layered2$)"
		;;
	4)
		sample compare "Peers/(paper|mix|heapsort|hold)/len=2\^(6|10|16)$/$peers|Dijkstra/(rome99|arena2)/=(ContainerHeap|Imported|zyedidia|Queue|Indexed|Quick)$"
		sample compare 'Quick/hold/len=2\^20/(QuickGo|QuickAVX2|Layered|Container)' -test.benchtime 100ms # to include its rare long pops
		sample depth2 'Mechanisms/mix/2\^20/(Nothing$|Lazy)|Mechanisms/hold/2\^24/(Nothing$|Prefetching)'
		;;
	esac
}

# These take longer still, so they run in one round of seven.
slowest_jobs() {
	sample bench 'Slowest/heapsort|GrowthPauses/work/(ContainerHeap|Layered|Indexed|Quick)$'
}

for ((round = 0; round < rounds; round++)); do
	echo "round $round, at $SECONDS s" >&2
	quick_jobs
	slow_jobs $round
	if ((round % 7 == 0)); then slowest_jobs; fi
done
echo "the paper's experiment, at $SECONDS s" >&2
sample heaps PaperGrowth -growlog 32 -test.timeout 1h
