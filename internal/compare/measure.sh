#!/usr/bin/env bash
# Makes one run of the benchmarks that the docs show, and prints its samples for cmd/tables.
#
#   bash internal/compare/measure.sh [rounds] > run.out
#
# Each call below takes one short sample of each contender of some jobs, one after another. The
# calls go round many times, so that every contender meets the machine's quiet spells.
set -euo pipefail
cd "$(dirname "$0")/../.."

readonly rounds=${1:-35}
binaries=$(mktemp -d)
trap 'rm -rf "$binaries"' EXIT
go test -c -o "$binaries/" . ./internal/bench ./internal/engine/layered ./internal/engine/layered/depth2
go -C internal/compare test -c -o "$binaries/" .

# sample takes a test executable, a -bench pattern, and any further flags.
sample() { "$binaries/$1.test" -test.run '^$' -test.benchtime 2ms -test.bench "$2" "${@:3}"; }

paper='(Layered[234]|Binary|Textbook|Fibonacci|ContainerHeap)$'
peers='(Layered|Binary|LayeredFunc|zyedidia|addrummond|ContainerHeap|gods)$'
depths='Depths/(mix|heapsort|hold|timers|few)'
types='type=(Layered|LayeredFunc|Fibonacci|Queue|QueueStableFunc|Quick|Indexed|IndexedFunc)$'
works='Bulk/work=(PushAll|Sorted|DeleteFunc2|DeleteFunc90|Reorder|UpdateFunc)$'

# These run in every round.
quick_jobs() {
	sample heaps "Paper$/len=2\^(10|12|14|16)$/$paper|Paper$/len=2\^(18|20)$/(Layered[23]|Binary)"
	sample bench 'Jobs/job=(brief|keys|offers|events|best|merge|ends|backlog)$|Jobs/job=(tasks|paths|astar|line|cursors|timers)$/size=(0|10|12|20|40|50|100|300|500|1500)$'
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
		sample heaps 'Paper$/len=2\^24$/(Layered2|Binary|Textbook|Container)'
		sample bench 'Jobs/job=(line|timers)/size=50000$|Jobs/job=tasks/size=30000$'
		;;
	1)
		sample heaps "Paper$/len=2\^(18|20)$/$paper|Paper$/len=2\^(22|26)$/(Layered2|Binary)|PaperStructs/len=2\^20/(BinaryBy|LayeredBy|Container)" -maxlog 26
		sample layered Mechanisms/paper
		;;
	2) sample bench 'Growing/.*/.*/(Binary|Layered2|LayeredBy|Container)|Largest/(random|rising)/k=2097152$/=(Largest|Sort)$' ;;
	3)
		sample bench 'Jobs/job=paths/size=(1000|50000)$|Jobs/job=cursors/size=100000$'
		sample bench "$depths/len=2\^20/(Binary|Layered2$)"
		;;
	4)
		sample compare "Peers/(paper|mix|heapsort|hold)/len=2\^(6|10|16)$/$peers|Dijkstra/(rome99|arena2)/=(ContainerHeap|Imported|zyedidia|Queue|Indexed|Quick)$"
		sample compare 'Quick/hold/len=2\^20/(QuickGo|QuickAVX2|Layered|Container)' -test.benchtime 100ms # to include its rare long pops
		sample depth2 'Mechanisms/mix/2\^20/(Nothing$|Lazy)|Mechanisms/hold/2\^24/(Nothing$|Prefetching)|Mechanisms/timers/2\^20/Func'
		;;
	esac
}

# These take most of a minute, so they run in one round of seven.
slowest_jobs() {
	sample heaps 'Paper$/len=2\^(22|24)$/(Layered[34]|Fibonacci)|Paper$/len=2\^22$/Container'
	sample bench 'Slowest/heapsort|GrowthPauses/work/(ContainerHeap|Layered|Indexed|Quick)$'
}

for ((round = 0; round < rounds; round++)); do
	echo "round $round, at $SECONDS s" >&2
	quick_jobs
	slow_jobs $round
	if ((round % 7 == 0)); then slowest_jobs; fi
done
