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
sample() { "$binaries/$1.test" -test.run '^$' -test.benchtime 5ms -test.bench "$2" "${@:3}"; }

paper='(Layered[234]|Binary|Textbook|Fibonacci|ContainerHeap)$'
holds='Hold/kind=(int|struct|interface|call)/len=N$/(Imported|Container)|Hold/kind=(time|events|generic)/len=N$/(LayeredBy|Slice|Imported|Container)|Hold/kind=fields/len=N$'
peers='(Layered|Binary|LayeredFunc|zyedidia|addrummond|ContainerHeap|gods)$'
depths='Depths/(mix|heapsort|hold|timers|few)'
works='Bulk/work=(PushAll|Sorted|DeleteFunc2|DeleteFunc90|Reorder|UpdateFunc)$'

small() {
	sample heaps "Paper$/len=2\^(10|12|14|16)$/$paper"
	sample bench "${holds//N/(16|1024)}|Serve/len=(40|1500)$|ShortLived/len/(LayeredBy|Slice|Imported|Container)"
	sample bench 'Indexed/work/len=(50|1024)$/(Indexed|Imported)|Cursors/run=1$/len=8$|Best|Nearest'
	sample bench 'Queue/(hold|life)/len=(16|64|1024)$/(Queue|Quick|Indexed|MinMax$)|Queue/(events|equal)/len=1024/(Queue|Quick|Indexed|MinMax$|Pointers)'
	sample bench "$depths/len=2\^10|$works/type=(Layered|LayeredFunc|Fibonacci|Queue|QueueStableFunc|Quick|Indexed|IndexedFunc)$/random/len=1000$"
	sample bench "$works/type=Queue$/random/len=30$"
	sample depth2 'Mechanisms/hold/comparator/2\^10/(Nothing|Flat)|Ablation/2\^16/(Sorted|TwoCalls)'
	sample compare "Peers/(paper|mix|heapsort|hold)/len=2\^(6|10)$/$peers"
}

medium() {
	sample heaps "Paper$/len=2\^18$/$paper|Paper$/len=2\^(20|22)$/(Layered2|Binary)"
	sample bench 'Serve/len=30000|Indexed/work/len=65536/(Indexed|Imported)|Arity/(paper|hold)/len/k(8|16|32|64|128|512)$'
	sample compare 'Merge/t/run=1$/len=(8|64)$|Dijkstra/(rome99|arena2)/(Container|Imported|zyedidia|Queue|Indexed|QuickAVX2)'
	sample depth2 'Mechanisms/paper/ordered/2\^20/(Nothing|Whole|Sorted)|Mechanisms/mix/ordered/2\^20/(Nothing|Lazy)'
	sample depth2 'Ablation/2\^20/(Binary|Paper|Groups|Lazy|Sorted)'
	sample layered Spine
}

# Each of these takes several seconds, so they take turns between the others. The slowest two take
# every other turn.
large() {
	case $(($1 % 16)) in
	0 | 8) sample heaps 'Paper$/len=2\^24$/(Layered2|Binary|Textbook|Container)' ;;
	1 | 9) sample heaps "Paper$/len=2\^20$/$paper|Paper$/len=2\^26$/(Layered2|Binary)|PaperStructs/len=2\^20/(BinaryBy|LayeredBy|Container)" -maxlog 26 ;;
	2 | 10) sample bench 'Growing/.*/.*/(Binary|Layered2|LayeredBy|Container)|Largest/(random|rising)/k=(100|2097152)$/(Largest|Sort)$' ;;
	3 | 11) sample bench "${holds//N/524288}|Serve/len=400000" ;;
	4 | 12) sample bench "$depths/len=2\^20/(Binary|Layered[234]$|Container)|Indexed/work/len=524288/(Indexed|Imported)" ;;
	5 | 13)
		sample compare "Peers/(paper|mix|heapsort|hold)/len=2\^16/$peers"
		sample compare 'Quick/values=none/hold/len=2\^20/(Quick|Layered|Imported|Container)' -test.benchtime 100ms # to include its rare long pops
		;;
	6 | 14) sample depth2 'Mechanisms/hold/ordered/2\^24|Mechanisms/timers/comparator/2\^20/(Nothing|Flat)' ;;
	7) sample heaps 'Paper$/len=2\^(22|24)$/(Layered[34]|Fibonacci)|Paper$/len=2\^22$/Container' ;;
	15) sample bench 'Slowest/heapsort|GrowthPauses/work/(ContainerHeap|Layered|Indexed|Quick)$' ;;
	esac
}

for ((round = 0; SECONDS < seconds; round++)); do
	echo "round $round, at $SECONDS s" >&2
	if ((round % 2 == 0)); then small; else medium; fi
	large $round
done
