#!/usr/bin/env bash
# Makes one run of the benchmarks that the docs show, and prints its samples for cmd/tables.
#
#   bash internal/compare/measure.sh [minutes] > run.out
#
# Each call below takes one short sample of each contender of some jobs, one after another. The
# calls go round until the time is up, so that every contender meets the machine's quiet spells.
set -euo pipefail
cd "$(dirname "$0")/../.."

readonly seconds=$((${1:-24} * 60))
binaries=$(mktemp -d)
trap 'rm -rf "$binaries"' EXIT
go test -c -o "$binaries/" . ./internal/bench ./internal/engine/layered ./internal/engine/layered/depth2
go -C internal/compare test -c -o "$binaries/" .

# sample takes a test executable, a -bench pattern, and any further flags.
sample() { "$binaries/$1.test" -test.run '^$' -test.benchtime 2ms -test.bench "$2" "${@:3}"; }

paper='(Layered[234]|Binary|Textbook|Fibonacci|ContainerHeap)$'
holds='Hold/kind=(int|struct|interface|call)/len=(16|1024)$/(Imported|Container)|Hold/kind=(time|events|generic)/len=(16|1024)$/(LayeredBy|Slice|Imported|Container)|Hold/kind=fields/len=(16|1024)$'
peers='(Layered|Binary|LayeredFunc|zyedidia|addrummond|ContainerHeap|gods)$'
depths='Depths/(mix|heapsort|hold|timers|few)'
types='type=(Layered|LayeredFunc|Fibonacci|Queue|QueueStableFunc|Quick|Indexed|IndexedFunc)$'
works='Bulk/work=(PushAll|Sorted|DeleteFunc2|DeleteFunc90|Reorder|UpdateFunc)$'

# These take a few seconds in all, and run in every round.
quick_jobs() {
	sample heaps "Paper$/len=2\^(10|12|14|16)$/$paper|Paper$/len=2\^(18|20)$/(Layered[23]|Binary)"
	sample bench "$holds|Serve/len=(40|1500|30000)$|ShortLived/len/(LayeredBy|Slice|Imported|Container)"
	sample bench 'Indexed/work/len=(50|1024|65536)$/(Indexed|Imported)|Cursors/run=1$/len=8$/(Binary|Imported|Container)|Best|Nearest'
	sample bench 'Queue/(hold|life)/len=(16|64|1024)$/(Queue|Quick|Indexed|MinMax$)|Queue/(events|equal)/len=1024/(Queue|Quick|Indexed|MinMax$)'
	sample bench "$depths/len=2\^10/(Binary|Layered[234]$|Container)|Arity/(paper|hold)/len/k(8|16|32|64|128|512)$"
	sample bench "$works/$types/random/len=1000$|$works/type=Queue$/random/len=30$"
	sample compare 'Merge/int/run=1$/len=64$/Slices|Merge/int/run=1$/len=8$/(Merge$|ContainerReaders)|Merge/bytes/run=1$/len=64$/(Readers|loser)'
	sample depth2 'Mechanisms/hold/comparator/2\^10/(Nothing|Flat)|Ablation/2\^16/(Sorted|TwoCalls)|Ablation/2\^20/(Binary|Paper|Groups|Lazy)'
}

# Each group of these takes several seconds, so a round has only one.
slow_jobs() {
	case $(($1 % 5)) in
	0) sample heaps 'Paper$/len=2\^24$/(Layered2|Binary|Textbook|Container)' ;;
	1)
		sample heaps "Paper$/len=2\^(18|20)$/$paper|Paper$/len=2\^(22|26)$/(Layered2|Binary)|PaperStructs/len=2\^20/(BinaryBy|LayeredBy|Container)" -maxlog 26
		sample layered Spine
		;;
	2) sample bench 'Growing/.*/.*/(Binary|Layered2|LayeredBy|Container)|Largest/(random|rising)/k=2097152$/=(Largest|Sort)$' ;;
	3)
		sample bench 'Serve/len=400000/(LayeredBy|Imported|Container)|Hold/kind=(fields|call)/len=524288/(Imported|Container)'
		sample bench "$depths/len=2\^20/(Binary|Layered2$)|Indexed/work/len=524288/(Indexed$|Imported)"
		;;
	4)
		sample compare "Peers/(paper|mix|heapsort|hold)/len=2\^(6|10|16)$/$peers|Dijkstra/(rome99|arena2)/(ContainerStructs|Imported|zyedidia|Queue|Indexed|QuickAVX2)"
		sample compare 'Quick/values=none/hold/len=2\^20/(QuickGo|QuickAVX2|Layered|Container)' -test.benchtime 100ms # to include its rare long pops
		sample depth2 'Mechanisms/paper/ordered/2\^20/(Nothing|Whole|Sorted)|Mechanisms/mix/ordered/2\^20/(Nothing|Lazy)'
		sample depth2 'Mechanisms/hold/ordered/2\^24|Mechanisms/timers/comparator/2\^20/(Nothing|Flat)'
		;;
	esac
}

# These take most of a minute, so they run in one round of fifteen.
slowest_jobs() {
	sample heaps 'Paper$/len=2\^(22|24)$/(Layered[34]|Fibonacci)|Paper$/len=2\^22$/Container'
	sample bench 'Slowest/heapsort|GrowthPauses/work/(ContainerHeap|Layered|Indexed|Quick)$'
}

for ((round = 0; SECONDS < seconds; round++)); do
	echo "round $round, at $SECONDS s" >&2
	quick_jobs
	slow_jobs $round
	if ((round % 15 == 0)); then slowest_jobs; fi
done
