package heaps_test

import (
	"fmt"

	heap "github.com/heaps/heaps" // was "container/heap"
)

// A patient knows its place in the ward, for Fix and Remove.
type patient struct {
	name           string
	urgency, index int
}

// A ward is a heap.Interface, most urgent first.
type ward []*patient

func (w ward) Len() int           { return len(w) }
func (w ward) Less(i, j int) bool { return w[i].urgency > w[j].urgency }

func (w ward) Swap(i, j int) {
	w[i], w[j] = w[j], w[i]
	w[i].index, w[j].index = i, j
}

func (w *ward) Push(x any) {
	p := x.(*patient)
	p.index, *w = len(*w), append(*w, p)
}

func (w *ward) Pop() any {
	last := len(*w) - 1
	p := (*w)[last]
	p.index, (*w)[last], *w = -1, nil, (*w)[:last]
	return p
}

// A container/heap program with an index field. Only its import line has changed.
func ExampleInterface() {
	var w ward
	sprain, fever, cough := &patient{name: "sprain", urgency: 2}, &patient{name: "fever", urgency: 1}, &patient{name: "cough"}
	heap.Push(&w, sprain)
	heap.Push(&w, fever)
	heap.Push(&w, cough)

	fever.urgency = 5
	heap.Fix(&w, fever.index)
	heap.Remove(&w, cough.index)

	for w.Len() > 0 {
		fmt.Println(heap.Pop(&w).(*patient).name)
	}
	// Output:
	// fever
	// sprain
}
