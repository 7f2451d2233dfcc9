package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A table shows one benchmark: a column for each impl, and then ratios.
type table struct {
	benchmark, unit string // the unit is ns/op unless given
	labels, impls   []string
	ratios          []ratio
	microseconds    bool
}

// A ratio is how many times faster one impl is than the fastest of its rivals.
// One below its target is set in bold.
type ratio struct {
	title, impl string
	rivals      []string
	target      float64
}

func versus(impl, rival string, target float64) ratio {
	return ratio{impl + " vs " + rival, impl, []string{rival}, target}
}

var (
	words       = strings.Fields
	peers       = words("zyedidia addrummond ContainerHeap gods Workiva")
	containers  = words("ContainerStructs ContainerPointers")
	paperImpls  = words("Layered2 Layered1 Layered3 Layered4 Binary Textbook Fibonacci ContainerHeap")
	workAndSize = words("workload n")

	layeredVsPeers = ratio{"Layered vs best peer", "Layered", peers, 1.5}
	funcVsPeers    = ratio{"LayeredFunc vs best peer", "LayeredFunc", peers, 1}
	queueVsIdioms  = func(target float64) ratio { return ratio{"Queue vs container/heap", "Queue", containers, target} }
)

var tables = map[string]table{
	"paper": {benchmark: "Paper", labels: words("n"), impls: paperImpls, ratios: []ratio{
		{"vs Binary", "Layered2", words("Binary"), 0}, {"vs Textbook", "Layered2", words("Textbook"), 0},
		{"vs Fibonacci", "Layered2", words("Fibonacci"), 0}, {"vs ContainerHeap", "Layered2", words("ContainerHeap"), 0},
	}},
	"memory": {benchmark: "Paper", unit: "B/elem", labels: words("n"), impls: words("Layered2 Layered3 Layered4 Binary Fibonacci")},
	"ablation": {benchmark: "Ablation", labels: words("n"), impls: words("Binary OrderedTail UnorderedTail"), ratios: []ratio{
		{"from the layers", "OrderedTail", words("Binary"), 0}, {"from the tail", "UnorderedTail", words("OrderedTail"), 0},
	}},
	"presized": {benchmark: "Presized", labels: workAndSize, impls: words("Layered2 Binary Textbook"), ratios: []ratio{
		versus("Layered2", "Binary", 0.8), versus("Binary", "Textbook", 1),
	}},
	"peers": {
		benchmark: "Peers", labels: workAndSize, impls: words("Layered LayeredFunc LayeredSubtract zyedidia addrummond ContainerHeap gods"),
		ratios: []ratio{layeredVsPeers, funcVsPeers, {"LayeredSubtract vs best peer", "LayeredSubtract", peers, 1}},
	},
	"fibonacci": {benchmark: "Peers", labels: workAndSize, impls: words("Workiva Fibonacci"), ratios: []ratio{
		versus("Fibonacci", "Workiva", 1.5),
	}},
	"elements": {
		benchmark: "Elements", labels: words("element workload n"), impls: words("LayeredFunc Layered zyedidia addrummond ContainerHeap"),
		ratios: []ratio{layeredVsPeers, funcVsPeers},
	},
	"dijkstra": {
		benchmark: "Dijkstra", labels: words("graph"), microseconds: true,
		impls:  slices.Concat(words("Queue"), containers, words("zyedidia addrummond")),
		ratios: []ratio{queueVsIdioms(1.5), {"Queue vs best peer", "Queue", slices.Concat(peers, containers), 1.5}},
	},
	"queue": {benchmark: "Queue", labels: words("n"), impls: slices.Concat(words("Queue QueueStable"), containers), ratios: []ratio{
		queueVsIdioms(2.5),
	}},
	"keyed": {benchmark: "Keyed", labels: words("n"), impls: words("Keyed MapAndFix"), ratios: []ratio{versus("Keyed", "MapAndFix", 1.5)}},
	"smallest": {benchmark: "Smallest", labels: words("n"), impls: words("Smallest PushAndPop PeekAndFix"), ratios: []ratio{
		versus("Smallest", "PushAndPop", 2), versus("Smallest", "PeekAndFix", 2),
	}},
	"slowest": {
		benchmark: "Slowest", labels: workAndSize, microseconds: true,
		impls: words("Layered2 Binary Layered2Growing Layered3 Fibonacci"),
	},
	"arity": {benchmark: "Arity", labels: workAndSize, impls: words("k8 k16 k32 k64 k128 k256 k512")},
}

// render writes Markdown, with a line for each row in which the first impl ran.
func (t table) render(all results) (string, error) {
	header := slices.Concat(t.labels, t.impls)
	for _, r := range t.ratios {
		header = append(header, r.title)
	}
	lines := [][]string{header, slices.Concat(slices.Repeat(words("---"), len(t.labels)), slices.Repeat(words("--:"), len(header)-len(t.labels)))}
	for _, r := range all {
		if r.benchmark == t.benchmark && r.unit == cmp.Or(t.unit, "ns/op") {
			if _, ran := r.best[t.impls[0]]; ran {
				lines = append(lines, t.cells(r))
			}
		}
	}
	if len(lines) == 2 {
		return "", fmt.Errorf("the input has no results of Benchmark%s", t.benchmark)
	}
	var text strings.Builder
	for _, cells := range lines {
		fmt.Fprintf(&text, "| %s |\n", strings.Join(cells, " | "))
	}
	return text.String(), nil
}

func (t table) cells(r *row) []string {
	cells := slices.Clone(r.labels)
	for _, impl := range t.impls {
		value, ran := r.best[impl]
		if t.microseconds {
			value /= 1000
		}
		cells = append(cells, number(value, ran, ""))
	}
	for _, q := range t.ratios {
		ours, ran := r.best[q.impl]
		theirs, rivalRan := r.fastest(q.rivals...)
		cell := number(theirs/ours, ran && rivalRan, "x")
		if cell != "" && theirs/ours < q.target {
			cell = "**" + cell + "**"
		}
		cells = append(cells, cell)
	}
	return cells
}

// number gives three figures or the whole part, or nothing if it is not known.
func number(value float64, known bool, suffix string) string {
	switch {
	case !known:
		return ""
	case value < 10:
		return fmt.Sprintf("%.2f%s", value, suffix)
	case value < 100:
		return fmt.Sprintf("%.1f%s", value, suffix)
	}
	return fmt.Sprintf("%.0f%s", value, suffix)
}
