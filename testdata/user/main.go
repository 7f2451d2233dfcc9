// User imports only the public package, and uses types of its own.
package main

import "github.com/heaps/heaps"

func main() {
	compare := func(a, b int16) int { return int(a) - int(b) }
	for _, h := range []heaps.Heap[int16]{heaps.NewLayered[int16](), heaps.NewLayeredFunc(compare), heaps.NewFibonacciFunc(compare)} {
		h.Push(1)
		println(h.Pop())
	}
	q, keyed := heaps.NewQueue[string, int16](), heaps.NewKeyed[string, int16]()
	q.Push("a", 1)
	keyed.Set("a", 1)
	println(q.Pop())
	println(keyed.Pop())
	quick := heaps.NewQuick[string, float32]()
	quick.Push("a", 1)
	println(quick.Pop())
	ends := heaps.NewMinMax[string, int16]()
	ends.Push("a", 1)
	println(ends.PopMax())
	for v := range heaps.MergeSlices([]int16{1}) {
		println(v)
	}
}
