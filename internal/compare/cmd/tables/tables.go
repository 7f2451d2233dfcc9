package main

import "slices"

const (
	container = "ContainerHeap"
	heldSizes = "16 1024"
)

// tables has each table of the pages, by name.
var tables = map[string]interface{ render(*results) string }{
	// README.md

	"headline": newGrid("Elements | Storage | `Layered` beside `Binary` | `Layered` beside container/heap",
		headline("2^24 ints | presized and reused", "Paper 2^24", "Layered2", "Binary"),
		headline("2^24 ints | new, and has to grow", "Growing ints 2^24", "Layered2", "Binary"),
		headline("2^20 pointers to structs | presized and reused", "PaperStructs 2^20", "LayeredBy", "BinaryBy"),
		headline("2^20 pointers to structs | new, and has to grow", "Growing structs 2^20", "LayeredBy", "BinaryBy")),

	// benchmarks.md

	"imported": newGrid("Pop and push | n = 16 | n = 1024",
		held("pointers, by an int", "int", "Imported"),
		held("pointers, by two fields", "fields", "Imported"),
		held("pointers, by a `time.Time`", "time", "Imported"),
		held("16-byte structs", "struct", "Imported"),
		held("the same, in a generic heap type", "generic", "Imported"),
		held("interface values, by a method", "events", "Imported"),
		held("pointers, in a `heap.Interface` variable", "interface", "Imported"),
		held("pointers, by a `Less` too large to inline", "call", "Imported")),
	"rewritten": newGrid("Pop and push | Rewritten with | n = 16 | n = 1024",
		held("pointers, by two fields | the slice functions", "fields", "Slice"),
		held("the same | `NewBinaryFunc`", "fields", "Binary"),
		held("the same | `NewLayeredFunc`", "fields", "Layered"),
		held("the same | `NewBinaryFunc` and `cmp.Or`", "fields", "BinaryWithOr"),
		held("pointers, by a `time.Time` | `NewLayeredBy`", "time", "LayeredBy"),
		held("structs, in a generic heap type | the slice functions", "generic", "Slice"),
		held("interface values, by a method | `NewLayeredBy`", "events", "LayeredBy")),
	"structs": newGrid("n | Imported | LayeredBy | BinaryBy | LayeredFunc",
		rows(words("40 1500 30000"), func(n string) []cell {
			return speeds("Serve "+n, "Imported LayeredBy BinaryBy LayeredFunc", container)
		})...),
	"uncached": newGrid("Pointers | n | With | Speed",
		row("by an int | 400000 | `NewLayeredBy`", speeds("Serve 400000", "LayeredBy", container)),
		row("the same | 400000 | the import", speeds("Serve 400000", "Imported", container)),
		row("by two fields | 524288 | the import", speeds("Hold fields 524288", "Imported", container)),
		row("by a `Less` too large to inline | 524288 | the import", speeds("Hold call 524288", "Imported", container))),
	"lifetimes": newGrid("n | Imported | Slice functions | LayeredBy",
		rows(words("8 20 200 2000"), func(n string) []cell { return speeds("ShortLived "+n, "Imported Slice LayeredBy", container) })...),
	"indexed": newGrid("Operation | n = 50 | n = 1024 | n = 65536 | n = 524288",
		besideTheImport("pop and push", "pop", "Indexed"),
		besideTheImport("update", "update", "Indexed"),
		besideTheImport("cancel and push", "cancel", "Indexed"),
		row("pop and push, with a comparator", bySize("Indexed pop", "50 1024 65536", "IndexedFunc", "Imported"), []cell{blank})),
	"queues": newGrid("workload | n | Quick | QueueStable | Indexed | MinMax",
		rows(append(pairs("hold life", "16 64 1024"), pairs("events equal", "1024")...), func(label string) []cell {
			return speeds("Queue "+label, "Quick QueueStable Indexed MinMax", "Queue")
		})...),
	"quick": newGrid("Layered | Quick, plain Go | Quick, AVX2",
		line{cells: speeds("Quick none hold 2^20", "Layered QuickGo QuickAVX2", container)}),
	"dijkstra": newGrid("graph | Imported | zyedidia | Queue | Indexed | Quick, AVX2",
		rows(words("rome99 arena2"), func(graph string) []cell {
			return speeds("Dijkstra "+graph, "Imported zyedidia Queue Indexed QuickAVX2", "ContainerStructs")
		})...),
	"topk": newGrid("Keep the best | With | Beside | Speed",
		row("100, when a tenth get in | the import | container/heap", speeds("Best 100", "Imported", container)),
		row("the same | `SliceFix` | container/heap", speeds("Best 100", "Slice", container)),
		row("the same | `Queue.PushPop` | container/heap", speeds("Best 100", "PushPop", container)),
		row("10 of 50,000, by a distance | `SmallestBy` | `SmallestFunc`", speeds("Nearest 10", "SmallestBy", "SmallestFunc")),
		row("1000 of those | `SmallestBy` | `SmallestFunc`", speeds("Nearest 1000", "SmallestBy", "SmallestFunc")),
		row("all of 2^21 random ints | `Largest` | a sort", speeds("Largest random 2097152", "Largest", "Sort")),
		row("all of 2^21 rising ints | `Largest` | a sort", speeds("Largest rising 2097152", "Largest", "Sort"))),
	"merge": newGrid("Inputs | With | Beside | Speed",
		row("64 slices of ints | the import | container/heap", speeds("Merge int 1 64", "ImportedSlices", "ContainerSlices")),
		row("the same | `MergeSlices` | container/heap", speeds("Merge int 1 64", "MergeSlices", "ContainerSlices")),
		row("64 readers of byte keys | the import | container/heap", speeds("Merge bytes 1 64", "ImportedReaders", "ContainerReaders")),
		row("the same | `MergeReadersFunc` | container/heap", speeds("Merge bytes 1 64", "MergeReaders", "ContainerReaders")),
		row("the same | `MergeReadersFunc` | go-loser", speeds("Merge bytes 1 64", "MergeReaders", "go-loser")),
		row("8 sequences of ints | `Merge` | container/heap on readers", speeds("Merge int 1 8", "Merge", "ContainerReaders")),
		row("8 cursors with byte keys | the import | container/heap", speeds("Cursors 1 8", "Imported", container)),
		row("the same | `Binary.Replace` | container/heap", speeds("Cursors 1 8", "Binary", container))),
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

	"paper": newGrid("n | Layered2 | Layered3 | Layered4 | Binary | Textbook | Fibonacci | container/heap | Layered2 beside Binary",
		rows(words("2^10 2^16 2^20 2^24"), func(n string) []cell {
			times := nanoseconds.of("Paper "+n, "Layered2 Layered3 Layered4 Binary Textbook Fibonacci ContainerHeap")
			return append(times, speed("Paper "+n, "Layered2", "Binary"))
		})...),
	"ablation": newGrid("Paper2 | Paper3 | Paper4 | Groups | LazyTail | SortedTail",
		line{cells: slices.Concat(speeds("Ablation 2^20", "Paper2", "Binary"), speeds("Paper 2^20", "Layered3 Layered4", "Binary"),
			speeds("Ablation 2^20", "Groups LazyTail", "Binary"), speeds("Paper 2^20", "Layered2", "Binary"))}),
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
		gain("whole groups", "paper", "ordered", "2^20", "WholeGroups"),
		gain("sorted tail", "paper", "ordered", "2^20", "SortedTail"),
		gain("lazy tail", "mix", "ordered", "2^20", "LazyTail"),
		gain("flat start", "hold", "comparator", "2^10", "FlatStart"),
		gain("flat start", "timers", "comparator", "2^20", "FlatStart"),
		gain("prefetching", "hold", "ordered", "2^24", "Prefetching"),
		row("`inline.Method` | paper | ordered | 2^16", speeds("Ablation 2^16", "SortedTail", "TwoCalls")),
		row("the spine, at depth 3 | paper | ordered | 2^20", speeds("Spine paper 2^20", "Nothing", "Spine"))),
}

func headline(text, job, layered, binary string) line {
	return row(text, speeds(job, layered, binary), speeds(job, layered, container))
}

func held(text, kind, impl string) line {
	return row(text, bySize("Hold "+kind, heldSizes, impl, container))
}

func besideTheImport(text, work, impl string) line {
	return row(text, bySize("Indexed "+work, "50 1024 65536 524288", impl, "Imported"))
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

// gain is depth 2 beside itself with one mechanism turned off.
func gain(title, work, order, n, mechanism string) line {
	return line{[]string{title, work, order, n}, speeds("Mechanisms "+work+" "+order+" "+n, "Nothing", mechanism)}
}
