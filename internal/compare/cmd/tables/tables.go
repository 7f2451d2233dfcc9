package main

import (
	"slices"
	"strings"
)

const (
	container = "ContainerHeap"
	heldSizes = "16 1024"
)

// tables has each table of the pages, by name.
var tables = map[string]interface{ render(*results) string }{
	// jobs.md

	"chooser": chooser,
	"jobs":    candidates{},
	"picks":   picks{},

	// benchmarks.md

	"imported": newGrid("Pop and push | n = 16 | n = 1024",
		held("pointers, by an int", "int", "Imported"),
		held("pointers, by two fields", "fields", "Imported"),
		held("pointers, by a `time.Time`", "time", "Imported"),
		held("16-byte structs", "struct", "Imported"),
		held("the same, in a generic heap type", "generic", "Imported"),
		held("the same, with the slice functions", "generic", "Slice"),
		held("interface values, by a method", "events", "Imported"),
		held("pointers, in a `heap.Interface` variable", "interface", "Imported"),
		held("pointers, by a `Less` too large to inline", "call", "Imported")),
	"structs": newGrid("Bytes | Work | LayeredBy | Queue | Quick | Slice",
		rows(pairs("16 32 56 128", "search hold"), structSpeeds)...),
	"changes": newGrid("Work | n | container/heap | Indexed",
		rows(pairs("update cancel", "1000 400000"), func(label string) []cell {
			return speeds("Changes "+label, "ContainerHeap Indexed", "Imported")
		})...),
	"queues": newGrid("workload | n | Quick | QueueStable | MinMax",
		rows(append(pairs("hold", heldSizes), "equal 1024"), func(label string) []cell {
			return speeds("Queue "+label, "Quick QueueStable MinMax", "Queue")
		})...),
	"quick": newGrid("Layered | Quick, plain Go | Quick, AVX2",
		line{cells: speeds("Quick hold 2^20", "Layered QuickGo QuickAVX2", container)}),
	"dijkstra": newGrid("graph | Imported | zyedidia | Queue | Indexed | Quick",
		rows(words("rome99 arena2"), func(graph string) []cell {
			return speeds("Dijkstra "+graph, "Imported zyedidia Queue Indexed Quick", container)
		})...),
	"streams": newGrid("Work | With | Beside | Speed",
		row("the nearest 10 of 50,000 | `SmallestBy` | `SmallestFunc`", speeds("Nearest 10", "SmallestBy", "SmallestFunc")),
		row("the nearest 1000 | `SmallestBy` | `SmallestFunc`", speeds("Nearest 1000", "SmallestBy", "SmallestFunc")),
		row("all of 2^21 random ints | `Largest` | a sort", speeds("Largest random 2097152", "Largest", "Sort")),
		row("all of 2^21 rising ints | `Largest` | a sort", speeds("Largest rising 2097152", "Largest", "Sort")),
		row("merging 64 readers of byte keys | the import | container/heap", speeds("Merge 1 64", "ImportedReaders", "ContainerReaders")),
		row("the same | `MergeReadersFunc` | container/heap", speeds("Merge 1 64", "MergeReaders", "ContainerReaders")),
		row("the same | `MergeReadersFunc` | go-loser", speeds("Merge 1 64", "MergeReaders", "go-loser")),
		row("merge, 8 | `Merge` | container/heap", speeds("Jobs merge 8", "Merge", container)),
		row("best, 100 | `Queue.PushPop` | `Queue.Replace`", speeds("Jobs best 100", "QueuePushPop", "QueueReplace")),
		row("offers, 200 | `cmp.Or` | container/heap", speeds("Jobs offers 200", "BinaryFuncWithOr", container)),
		row("the search, 600 ints | `Layered` | `Binary`", speeds("Search 600", "Layered", "Binary")),
		row("paths, 1000 | `Fibonacci` | container/heap", speeds("Jobs paths 1000", "Fibonacci", container+"Fix"))),
	"bulk": newGrid("Type | n | `PushAll` | `Sorted` | Delete 2% | Delete 90% | Change all",
		bulk("Layered", "1000", "PushAll", ""),
		bulk("LayeredFunc", "1000", "PushAll", "Reorder"),
		bulk("Fibonacci", "1000", "PushAll", ""),
		bulk("Queue", "30", "PushAll", ""),
		bulk("Queue", "1000", "PushAll", ""),
		bulk("QueueStableFunc", "1000", "PushAll", ""),
		bulk("Quick", "1000", "PushAll", ""),
		bulk("Indexed", "1000", "", "UpdateFunc"),
		bulk("IndexedFunc", "1000", "", "UpdateFunc")),
	"slowest": newGrid("Layered | Binary | Layered, growing | Layered, depth 3 | Fibonacci | Quick",
		line{cells: microseconds.of("Slowest heapsort 2^20", "Layered2 Binary Layered2Growing Layered3 Fibonacci Quick")}),
	"pauses": newGrid("container/heap | Layered | Indexed | Quick",
		line{cells: milliseconds.of("GrowthPauses growth", "ContainerHeap Layered Indexed Quick")}),
	"agreement": agreement{},

	// paper.md

	"growth": newGrid("n | Layered2 | Binary | Textbook | Layered2 beside Binary | beside Textbook",
		grown("2^16", growthJob(16, paperLog)),
		grown("2^20", growthJob(20, paperLog)),
		grown("2^24", growthJob(24, paperLog)),
		grown("2^28", growthJob(28, paperLog)),
		grown("2^32", growthJob(32, paperLog)),
		grown("the mean, to 2^32", "PaperGrowth 2^32")),
	"headline": newGrid("Elements | Storage | `Layered` beside `Binary` | beside container/heap",
		headline("2^24 ints | presized and reused", "Paper 2^24", "Layered2", "Binary"),
		headline("2^24 ints | new, and has to grow", "Growing ints 2^24", "Layered2", "Binary"),
		headline("2^20 pointers to structs | presized and reused", "PaperStructs 2^20", "LayeredBy", "BinaryBy"),
		headline("2^20 pointers to structs | new, and has to grow", "Growing structs 2^20", "LayeredBy", "BinaryBy")),
	"ablation": newGrid("Paper2 | Paper3 | Paper4 | Groups | LazyTail | SortedTail",
		line{cells: slices.Concat(speeds("Mechanisms paper 2^20", "WholeGroups", "Binary"), speeds("Paper 2^20", "Layered3 Layered4", "Binary"),
			speeds("Mechanisms paper 2^20", "LazyTail SortedTail", "Binary"), speeds("Paper 2^20", "Layered2", "Binary"))}),
	"depths": newGrid("workload | Layered2 | Layered3 | Layered4 | container/heap | Layered2, n = 2^20",
		rows(words("mix heapsort hold timers few"), func(work string) []cell {
			small := speeds("Depths "+work+" 2^10", "Layered2 Layered3 Layered4 ContainerHeap", "Binary")
			return append(small, speed("Depths "+work+" 2^20", "Layered2", "Binary"))
		})...),
	"memory": newGrid("Layered2 | Layered3 | Layered4 | Binary | Fibonacci",
		line{cells: elementBytes.of("Paper 2^20", "Layered2 Layered3 Layered4 Binary Fibonacci")}),
	"arity": newGrid("workload | k = 8 | 16 | 32 | 128 | 512",
		rows(words("paper hold"), func(work string) []cell { return speeds("Arity "+work+" 2^16", "k8 k16 k32 k128 k512", "k64") })...),

	// design.md

	"mechanisms": newGrid("Mechanism | Workload | Order | n | Gain",
		row("whole groups | paper | ordered | 2^20", speeds("Mechanisms paper 2^20", "Nothing", "WholeGroups")),
		row("sorted tail | paper | ordered | 2^20", speeds("Mechanisms paper 2^20", "Nothing", "SortedTail")),
		row("lazy tail | mix | ordered | 2^20", speeds("Mechanisms mix 2^20", "Nothing", "LazyTail")),
		row("flat start | hold | comparator | 2^10", speeds("Mechanisms hold 2^10", "NothingFunc", "FlatStartFunc")),
		row("prefetching | hold | ordered | 2^24", speeds("Mechanisms hold 2^24", "Nothing", "Prefetching")),
		row("`inline.Method` | paper | ordered | 2^16", speeds("Mechanisms paper 2^16", "Nothing", "InlineMethod")),
		row("the spine, at depth 3 | paper | ordered | 2^20", speeds("Mechanisms paper 2^20", "NothingAtDepth3", "Spine"))),
}

func headline(text, job, layered, binary string) line {
	return row(text, speeds(job, layered, binary), speeds(job, layered, container))
}

func grown(n, job string) line {
	return row(n, nanoseconds.of(job, "Layered2 Binary Textbook"), speeds(job, "Layered2", "Binary"), speeds(job, "Layered2", "Textbook"))
}

// structSpeeds takes a number of bytes and a work.
func structSpeeds(label string) (cells []cell) {
	sizes := "100 3000"
	if strings.HasSuffix(label, "search") {
		sizes = "100 600 20000"
	}
	for _, impl := range words("LayeredBy Queue Quick Slice") {
		cells = append(cells, speedRange("Structs "+label, sizes, impl, "HandWritten"))
	}
	return cells
}

func held(text, kind, impl string) line {
	return row(text, bySize("Hold "+kind, heldSizes, impl, container))
}

// bulk is each method on a whole heap, beside the plain way to do the same. pushAll and changeAll
// are the type's works for those columns, if it has any.
func bulk(kind, n, pushAll, changeAll string) line {
	l := line{text: []string{kind, n}}
	for _, work := range []string{pushAll, "Sorted", "DeleteFunc2", "DeleteFunc90", changeAll} {
		c := blank
		if work != "" {
			c = speed("Bulk "+work+" "+kind+" random "+n, "Bulk", "Plain")
		}
		l.cells = append(l.cells, c)
	}
	return l
}
