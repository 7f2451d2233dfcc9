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
	"headline": jobs{list: headline},
	"shapes":   jobs{list: slices.Concat(headline, moreJobs), withTimes: true},
	"imported": across{
		benchmark: "Hold", title: "Pop and push", sizes: words("16 1024 524288"), impl: "Imported", rival: "ContainerHeap",
		lines: [][2]string{
			{"int", "pointers, by an int"}, {"fields", "pointers, by two fields"}, {"time", "pointers, by a `time.Time`"},
			{"struct", "16-byte structs"}, {"interface", "pointers, in a `heap.Interface` variable"}, {"call", "pointers, by a `Less` too large to inline"},
		},
	},
	"orders": table{
		benchmark: "Hold", first: "fields", labels: words("n"), impls: container, ratios: over("ContainerHeap", "Slice Binary Layered BinaryWithOr"),
	},
	"indexed": across{
		benchmark: "Indexed", title: "`Indexed` beside the import", sizes: words("50 1024 65536 524288"), impl: "Indexed", rival: "Imported",
		lines: [][2]string{{"pop", "pop and push"}, {"update", "update"}, {"cancel", "cancel and push"}},
	},
	"queues": table{
		benchmark: "Queue", labels: workAndSize, sizes: words("16 64 1024"), impls: words("Queue"), ratios: over("Queue", "Quick QueueStable Indexed MinMax MinMaxStable"),
	},
	"quick": table{
		benchmark: "Quick", first: "int", labels: workAndSize, only: words("paper hold"), sizes: words("2^20"),
		impls: words("Queue"), ratios: over("Queue", "QuickGo QuickAVX2 QuickAVX512"),
	},
	"largest": table{benchmark: "Largest", labels: words("input k"), only: words("random rising"), sizes: words("100 2097152"), impls: words("Largest Sort LargestFunc StableSort")},
	"merge": table{
		benchmark: "Merge", labels: words("keys run inputs"), sizes: words("8"), impls: words("MergeReaders MergeSlices Merge ContainerReaders go-loser"),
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
			over("Binary", "Groups LazyTail"), []ratio{{"Runs", "Layered2", "Binary", "Paper"}}),
	},
}

// charted are the jobs of the chart.
var charted = []job{
	{"pop and push a pointer with a number, 1024 held", "Queue", "Hold int 1024", "Queue", ""},
	{"the same with a deadline", "Queue", "Hold time 1024", "Queue", ""},
	{"the same by two fields", "SlicePush", "Hold fields 1024", "Slice", ""},
	{"change a priority, 1024 held", "Indexed", "Indexed update 1024", "Indexed", ""},
	{"keep the best 100, when a tenth get in", "Queue.Replace", "Best 100", "Replace", ""},
	{"merge 64 slices of ints", "MergeSlices", "Merge int 1 64", "MergeSlices", "Slices"},
	{"merge 64 readers of byte keys", "MergeReadersFunc", "Merge bytes 1 64", "MergeReaders", "Readers"},
	{"make a heap, push 8 pointers, pop them", "SlicePush", "ShortLived 8", "Slice", ""},
}

var headline = append(slices.Clone(charted),
	job{"the paper's workload: ten pushes to a pop, 2^24 ints", "Layered", "Paper 2^24", "Layered2", ""},
	job{"pop and push 2^20 ints, with AVX2", "Quick", "Quick none hold 2^20", "QuickAVX2", ""},
)

var moreJobs = []job{
	{"pop and push with tickets and a comparator, 1024 held", "NewIndexedFunc", "Indexed pop 1024", "IndexedFunc", ""},
	{"advance the top of 8 cursors with byte keys", "Binary.Replace", "Cursors 1 8", "Binary", ""},
}
