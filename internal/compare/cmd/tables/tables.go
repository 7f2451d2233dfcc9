package main

import (
	"slices"
	"strings"
)

var (
	words       = strings.Fields
	peers       = words("zyedidia addrummond ContainerHeap gods Workiva")
	container   = words("ContainerHeap")
	containers  = words("ContainerStructs ContainerPointers")
	quicks      = words("QuickGo QuickAVX2 QuickAVX512")
	workAndSize = words("workload n")

	againstPeers = []ratio{{"Layered vs best peer", "Layered", peers}, {"LayeredFunc vs best peer", "LayeredFunc", peers}}
	quickVsQueue = []ratio{versus("QuickGo", "Queue"), versus("QuickAVX2", "Queue"), versus("QuickAVX512", "Queue")}
)

func versus(impl, rival string) ratio { return ratio{impl + " vs " + rival, impl, []string{rival}} }

// tables has each table of the pages, by name.
var tables = map[string]interface{ render(results) (string, error) }{
	"headline": headline,
	"shapes":   shapes,
	"paper": table{
		benchmark: "Paper", labels: words("n"), sizes: words("2^10 2^16 2^20 2^24"),
		impls:  words("Layered2 Layered3 Layered4 Binary Textbook Fibonacci ContainerHeap"),
		ratios: []ratio{{"vs Binary", "Layered2", words("Binary")}, {"vs Textbook", "Layered2", words("Textbook")}, {"vs ContainerHeap", "Layered2", container}},
	},
	"memory": table{
		benchmark: "Paper", unit: "B/elem", labels: words("n"), sizes: words("2^14 2^24"),
		impls: words("Layered2 Layered3 Layered4 Binary Fibonacci"),
	},
	"presized": table{
		benchmark: "Presized", labels: workAndSize, sizes: words("2^6 2^10 2^24"), impls: words("Layered2 Binary Textbook"),
		ratios: []ratio{versus("Layered2", "Binary"), versus("Binary", "Textbook")},
	},
	"peers": table{
		benchmark: "Peers", labels: workAndSize, sizes: words("2^6 2^10 2^20"),
		impls: words("Layered LayeredFunc LayeredSubtract zyedidia addrummond ContainerHeap"), ratios: againstPeers,
	},
	"fibonacci": table{
		benchmark: "Peers", first: "hold", labels: words("n"), impls: words("Workiva Fibonacci"), ratios: []ratio{versus("Fibonacci", "Workiva")},
	},
	"elements": table{
		benchmark: "Elements", labels: words("element workload n"), sizes: words("2^10"),
		impls: words("LayeredFunc Layered zyedidia addrummond ContainerHeap"), ratios: againstPeers,
	},
	"merge": table{
		benchmark: "Merge", labels: words("keys run inputs"), impls: words("MergeReaders MergeSlices Merge ContainerReaders go-loser"),
		ratios: []ratio{{"MergeReaders vs go-loser", "MergeReaders", words("go-loser")}},
	},
	"minmax": table{benchmark: "MinMax", labels: words("n"), impls: words("MinMax deheap"), ratios: []ratio{versus("MinMax", "deheap")}},
	"stable": table{benchmark: "Queue", labels: words("n"), impls: words("Queue QueueStable")},
	"quick": table{
		benchmark: "Quick", first: "int", labels: workAndSize, sizes: words("2^6 2^10 2^20"),
		impls: slices.Concat(words("Queue"), quicks), ratios: quickVsQueue,
	},
	"bare": table{
		benchmark: "Quick", first: "none", labels: workAndSize, impls: slices.Concat(quicks, words("Layered zyedidia")),
		ratios: []ratio{versus("QuickAVX512", "Layered"), {"QuickAVX512 vs best peer", "QuickAVX512", peers}},
	},
	"dijkstra": table{
		benchmark: "Dijkstra", labels: words("graph"), microseconds: true,
		impls:  slices.Concat(words("Queue"), quicks, containers, words("zyedidia")),
		ratios: []ratio{{"Queue vs best peer", "Queue", slices.Concat(peers, containers)}},
	},
	"slowest": table{
		benchmark: "Slowest", labels: workAndSize, microseconds: true,
		impls: words("Layered2 Binary Layered2Growing Layered3 Fibonacci Quick"),
	},
	"arity": table{benchmark: "Arity", labels: workAndSize, impls: words("k8 k16 k32 k64 k128 k256 k512")},
	"ablation": table{benchmark: "Ablation", labels: words("n"), impls: words("Binary HeapedTail Layered"), ratios: []ratio{
		{"from the layers", "HeapedTail", words("Binary")}, {"from the tail", "Layered", words("HeapedTail")},
	}},
}

// The jobs that stand in the README and the chart, as well as in the full table.
var (
	valuesJob   = job{"pop and push a pointer with a number, 1024 held", "Queue", "Hold int 1024", "Queue", container}
	pointersJob = job{"pop and push a pointer, by a comparator, 1024 held", "NewLayeredFunc", "Hold int 1024", "Layered", container}
	deadlineJob = job{"pop and push a deadline, as an offset, 1024 held", "Queue", "Hold time 1024", "Queue", container}
	updateJob   = job{"change a priority, 1024 held", "Indexed", "Indexed update 1024", "Indexed", container}
	bestJob     = job{"keep the best 100, when a tenth get in", "Queue.Replace", "Best 100", "Replace", container}
	slicesJob   = job{"merge 64 slices of ints", "MergeSlices", "Merge int 1 64", "MergeSlices", words("ContainerSlices")}
	cursorsJob  = job{"merge 64 readers of byte keys", "MergeReadersFunc", "Merge bytes 1 64", "MergeReaders", words("ContainerReaders")}
	briefJob    = job{"make a heap, push 8 pointers, pop them", "NewLayeredFunc", "ShortLived 8", "Layered", container}

	charted = []job{valuesJob, deadlineJob, pointersJob, updateJob, bestJob, slicesJob, cursorsJob, briefJob}
)

var headline = jobs{list: append(slices.Clone(charted),
	job{"the paper's workload: ten pushes to a pop, 2^24 ints", "Layered", "Paper 2^24", "Layered2", container},
	job{"pop and push 2^20 ints, with AVX2", "Quick", "Quick none hold 2^20", "QuickAVX2", container},
)}

var shapes = jobs{withTimes: true, list: []job{
	valuesJob,
	{"the same, 16 held", "Queue", "Hold int 16", "Queue", container},
	deadlineJob,
	pointersJob,
	{"the same, 16 held", "NewLayeredFunc", "Hold int 16", "Layered", container},
	{"the same by `time.Time.Compare`, 1024 held", "NewLayeredFunc", "Hold time 1024", "Layered", container},
	updateJob,
	{"the same, 2^19 held", "Indexed", "Indexed update 524288", "Indexed", container},
	{"the same by a comparator, 1024 held", "NewIndexedFunc", "Indexed update 1024", "IndexedFunc", container},
	{"push, cancel and pop, 1024 held", "Indexed", "Indexed mix 1024", "Indexed", container},
	{"the same by a comparator", "NewIndexedFunc", "Indexed mix 1024", "IndexedFunc", container},
	{"set, delete and pop by key, about 1400 held", "Keyed", "Keyed 2^10", "Keyed", words("MapAndFix")},
	bestJob,
	{"the same, with a call for every value", "Queue.PushPop", "Best 100", "PushPop", container},
	{"the least 100 of 2^20 random ints", "Smallest", "Smallest 2^20", "Smallest", words("PeekAndFix")},
	{"advance the top of 8 cursors with byte keys", "Layered.Replace", "Cursors 1 8", "Layered", container},
	{"the same, 64 cursors", "Layered.Replace", "Cursors 1 64", "Layered", container},
	{"the same, in runs of 100", "Layered.Replace", "Cursors 100 64", "Layered", container},
	slicesJob,
	cursorsJob,
	briefJob,
	{"the same", "NewBinaryFunc", "ShortLived 8", "Binary", container},
}}
