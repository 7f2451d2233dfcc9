package main

import (
	"slices"
	"strings"
)

var (
	words       = strings.Fields
	container   = words("ContainerHeap")
	workAndSize = words("workload n")
)

func versus(impl, rival string) ratio {
	return ratio{title: impl + " vs " + rival, impl: impl, rival: rival}
}

// over gives each impl's speed beside a rival, under its own name.
func over(rival, impls string) (ratios []ratio) {
	for _, impl := range words(impls) {
		ratios = append(ratios, ratio{title: impl, impl: impl, rival: rival})
	}
	return ratios
}

// tables has each table of the pages, by name.
var tables = map[string]interface{ render(results) (string, error) }{
	"headline":   headline,
	"jobs":       jobs(mainJobs),
	"shapes":     jobs(slices.Concat(mainJobs, moreJobs)),
	"mechanisms": mechanisms,
	"bulk":       bulk(),
	"imported": across("Hold", "Pop and push", "Imported", "ContainerHeap", "16 1024 524288",
		[2]string{"int", "pointers, by an int"}, [2]string{"fields", "pointers, by two fields"},
		[2]string{"time", "pointers, by a `time.Time`"}, [2]string{"struct", "16-byte structs"},
		[2]string{"interface", "pointers, in a `heap.Interface` variable"}, [2]string{"call", "pointers, by a `Less` too large to inline"}),
	"structs": table{
		benchmark: "Serve", labels: words("n"), impls: container, ratios: over("ContainerHeap", "Imported LayeredBy BinaryBy LayeredFunc"),
	},
	"paperStructs": table{
		benchmark: "PaperStructs", labels: words("n"), impls: words("LayeredBy LayeredFunc BinaryBy FibonacciBy ContainerHeap"),
	},
	"orders": table{
		benchmark: "Hold", first: "fields", labels: words("n"), impls: container, ratios: over("ContainerHeap", "Slice Binary Layered BinaryWithOr"),
	},
	"indexed": across("Indexed", "Operation", "Indexed", "Imported", "50 1024 65536 524288",
		[2]string{"pop", "pop and push"}, [2]string{"update", "update"}, [2]string{"cancel", "cancel and push"}),
	"queues": table{
		benchmark: "Queue", labels: workAndSize, sizes: words("16 64 1024"), impls: words("Queue"), ratios: over("Queue", "Quick QueueStable Indexed MinMax MinMaxStable"),
	},
	"quick": table{
		benchmark: "Quick", first: "int", labels: workAndSize, only: words("paper hold"), sizes: words("2^20"),
		impls: words("Queue"), ratios: over("Queue", "QuickGo QuickAVX2"),
	},
	"largest": table{benchmark: "Largest", labels: words("input k"), only: words("random rising"), sizes: words("100 2097152"), impls: words("Largest Sort LargestFunc StableSort")},
	"merge": table{
		benchmark: "Merge", labels: words("keys streak inputs"), sizes: words("8"), impls: words("MergeReaders MergeSlices Merge ContainerReaders go-loser"),
	},
	"dijkstra": table{
		benchmark: "Dijkstra", labels: words("graph"), microseconds: true,
		impls: words("ContainerStructs"), ratios: over("ContainerStructs", "ContainerPointers Imported zyedidia Queue Indexed QuickAVX2"),
	},
	"slowest": table{
		benchmark: "Slowest", labels: workAndSize, microseconds: true,
		impls: words("Layered2 Binary Layered2Growing Layered3 Fibonacci Quick"),
	},
	"paper": table{
		benchmark: "Paper", labels: words("n"), sizes: words("2^10 2^16 2^20 2^24"),
		impls:  words("Layered2 Layered3 Layered4 Binary Textbook Fibonacci ContainerHeap"),
		ratios: []ratio{versus("Layered2", "Binary"), versus("Layered2", "Textbook")},
	},
	"memory": table{
		benchmark: "Paper", unit: "B/elem", labels: words("n"), sizes: words("2^16 2^24"),
		impls: words("Layered2 Layered3 Layered4 Binary Fibonacci"),
	},
	"depths": table{
		benchmark: "Depths", labels: workAndSize, only: words("mix heapsort hold timers few"), sizes: words("2^10 2^20"), impls: container,
		ratios: over("ContainerHeap", "Binary Layered2 Layered3 Layered4 Layered3Func"),
	},
	"arity": table{benchmark: "Arity", labels: workAndSize, impls: words("k8 k16 k32 k64 k128 k256 k512")},
	"ablation": table{
		benchmark: "Ablation", labels: words("n"),
		ratios: slices.Concat([]ratio{{"Paper2", "Paper2", "Binary", ""}, {"Paper3", "Layered3", "Binary", "Paper"}, {"Paper4", "Layered4", "Binary", "Paper"}},
			over("Binary", "Groups LazyTail"), []ratio{{"SortedTail", "Layered2", "Binary", "Paper"}}),
	},
}

// headline is the layered heap on the paper's workload.
var headline = grid{
	header: []string{"Elements", "Storage", "`Layered` beside `Binary`", "`Layered` beside container/heap"},
	lines: []gridLine{
		besideBoth("2^24 ints", "presized and reused", "Paper 2^24", "Layered2", "Binary"),
		besideBoth("2^24 ints", "new, and has to grow", "Growing ints 2^24", "Layered2", "Binary"),
		besideBoth("2^20 pointers to structs", "presized and reused", "PaperStructs 2^20", "LayeredBy", "BinaryBy"),
		besideBoth("2^20 pointers to structs", "new, and has to grow", "Growing structs 2^20", "LayeredBy", "BinaryBy"),
	},
}

func besideBoth(elements, storage, row, layered, binary string) gridLine {
	return gridLine{[]string{elements, storage}, []cell{{row, layered, binary}, {row, layered, "ContainerHeap"}}}
}

// mechanisms is depth 2 beside itself with one mechanism turned off.
var mechanisms = grid{
	header: words("Mechanism Workload Order n Gain"),
	lines: []gridLine{
		gain("whole groups", "WholeGroups", "paper ordered 2^20"), gain("sorted tail", "SortedTail", "paper ordered 2^20"),
		gain("lazy tail", "LazyTail", "mix ordered 2^20"), gain("flat start", "FlatStart", "hold comparator 2^10"),
		gain("flat start", "FlatStart", "timers comparator 2^20"), gain("prefetching", "Prefetching", "hold ordered 2^24"),
	},
}

func gain(title, mechanism, labels string) gridLine {
	return gridLine{append([]string{title}, words(labels)...), []cell{{"Mechanisms " + labels, "Nothing", mechanism}}}
}

// bulk is each method on a whole heap, beside the plain way to do the same.
func bulk() grid {
	const ofPairs, ofElements, ofTickets = "PushAll Sorted DeleteFunc2 DeleteFunc90", "PushAll Sorted DeleteFunc2 DeleteFunc90 MeldMany", "Sorted DeleteFunc2 DeleteFunc90 UpdateFunc"
	g := grid{header: []string{"Type", "n", "`PushAll`", "`Sorted`", "Delete 2%", "Delete 90%", "`Reorder`", "`UpdateFunc`", "`Meld`"}}
	for _, t := range []struct{ name, sizes, works string }{
		{"Layered", "30 1000 200000", ofElements}, {"LayeredBy", "1000", ofElements + " Reorder"}, {"LayeredFunc", "1000", ofElements + " Reorder"},
		{"Layered3By", "1000", ofElements + " Reorder"}, {"Queue", "30 1000 200000", ofPairs}, {"QueueStable", "1000 200000", ofPairs},
		{"QueueStableFunc", "1000", ofPairs}, {"MinMax", "1000 200000", ofPairs}, {"Quick", "1000", ofPairs},
		{"Indexed", "1000 200000", ofTickets}, {"IndexedFunc", "1000", ofTickets}, {"Keyed", "1000", ofTickets},
	} {
		for _, size := range words(t.sizes) {
			line := gridLine{text: []string{t.name, size}}
			for _, work := range words("PushAll Sorted DeleteFunc2 DeleteFunc90 Reorder UpdateFunc MeldMany") {
				var c cell
				if slices.Contains(words(t.works), work) {
					c = cell{"Bulk " + work + " " + t.name + " random " + size, "Bulk", "Plain"}
				}
				line.cells = append(line.cells, c)
			}
			g.lines = append(g.lines, line)
		}
	}
	return g
}

// charted are the jobs of the chart.
var charted = []job{
	{"pop and push, among 1024 pointers ordered by an int", "NewLayeredBy", "Hold int 1024", "LayeredBy", ""},
	{"the same, ordered by a deadline", "NewLayeredBy", "Hold time 1024", "LayeredBy", ""},
	{"the same, ordered by two fields", "SlicePush", "Hold fields 1024", "Slice", ""},
	{"change a priority, among 1024", "Indexed", "Indexed update 1024", "Indexed", ""},
	{"keep the greatest 100, when a tenth get in", "Queue.Replace", "Best 100", "Replace", ""},
	{"merge 64 slices of ints", "MergeSlices", "Merge int 1 64", "MergeSlices", "Slices"},
	{"merge 64 readers of byte keys", "MergeReadersFunc", "Merge bytes 1 64", "MergeReaders", "Readers"},
	{"make a heap, push 8 pointers, pop them", "SlicePush", "ShortLived 8", "Slice", ""},
}

// mainJobs are those that the README repeats.
var mainJobs = slices.Concat(charted[:4], charted[5:6],
	[]job{{"pop and push, among 2^20 ints, with AVX2", "Quick", "Quick none hold 2^20", "QuickAVX2", ""}})

var moreJobs = slices.Concat([]job{
	{"pop and push, among 1024 pointers ordered by an int", "Queue", "Hold int 1024", "Queue", ""},
	{"the same, with tickets and a comparator", "NewIndexedFunc", "Indexed pop 1024", "IndexedFunc", ""},
	{"advance the first of 8 cursors with byte keys", "Binary.Replace", "Cursors 1 8", "Binary", ""},
}, charted[4:5], charted[6:])
