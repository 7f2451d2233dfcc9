package before

import (
	"time"

	"container/heap"

	"github.com/heaps/heaps/internal/bench/baseline"
)

// A hold pops an element, puts it off by a step, and pushes it again, once for each
// of steps. It returns the sum of the priorities. Each is written for its own type,
// as a program's would be.

// HoldByPriority is a hold of pointers, by an int.
func HoldByPriority(h *baseline.ByPriority, steps []int) (sum int) {
	for _, step := range steps {
		t := heap.Pop(h).(*baseline.Task)
		sum, t.Priority = sum+t.Priority, t.Priority+step
		heap.Push(h, t)
	}
	return sum
}

// HoldByFields is a hold of pointers, by two fields.
func HoldByFields(h *baseline.ByFields, steps []int) (sum int) {
	for _, step := range steps {
		t := heap.Pop(h).(*baseline.Task)
		sum, t.Priority = sum+t.Priority, t.Priority+step
		heap.Push(h, t)
	}
	return sum
}

// HoldByDue is a hold of pointers, by a [time.Time].
func HoldByDue(h *baseline.ByDue, steps []int) (sum int) {
	for _, step := range steps {
		t := heap.Pop(h).(*baseline.Task)
		sum, t.Priority, t.Due = sum+t.Priority, t.Priority+step, t.Due.Add(time.Duration(step))
		heap.Push(h, t)
	}
	return sum
}

// HoldEvents is a hold of interface values, by a method.
func HoldEvents(h *baseline.Events, steps []int) (sum int) {
	for _, step := range steps {
		t := heap.Pop(h).(*baseline.Task)
		sum += t.Priority
		t.Priority += step
		heap.Push(h, t)
	}
	return sum
}

// HoldGeneric is a hold of structs, in a heap whose type is generic.
func HoldGeneric(h *baseline.Generic[baseline.Pair], steps []int) (sum int) {
	for _, step := range steps {
		p := popGeneric(h)
		sum += p.Key
		p.Key += step
		pushGeneric(h, p)
	}
	return sum
}

func pushGeneric[T baseline.Lesser[T]](h *baseline.Generic[T], v T) { heap.Push(h, v) }

func popGeneric[T baseline.Lesser[T]](h *baseline.Generic[T]) T { return heap.Pop(h).(T) }

// HoldByCall is a hold of pointers, by a Less that is not inlined.
func HoldByCall(h *baseline.ByCall, steps []int) (sum int) {
	for _, step := range steps {
		t := heap.Pop(h).(*baseline.Task)
		sum, t.Priority, t.Due = sum+t.Priority, t.Priority+step, t.Due.Add(time.Duration(step))
		heap.Push(h, t)
	}
	return sum
}

// HoldInterface is a hold of pointers, in a heap whose type the compiler cannot see.
//
//go:noinline
func HoldInterface(h heap.Interface, steps []int) (sum int) {
	for _, step := range steps {
		t := heap.Pop(h).(*baseline.Task)
		sum, t.Priority = sum+t.Priority, t.Priority+step
		heap.Push(h, t)
	}
	return sum
}

// HoldPairs is a hold of 16-byte structs.
func HoldPairs(h *baseline.Pairs, steps []int) (sum int) {
	for _, step := range steps {
		p := heap.Pop(h).(baseline.Pair)
		sum, p.Key = sum+p.Key, p.Key+step
		heap.Push(h, p)
	}
	return sum
}

// KeepBest keeps the k greatest scores, and returns the least of those.
func KeepBest(scores []int, k int) int {
	h := make(baseline.Pairs, k)
	for id := range h {
		h[id] = baseline.Pair{Key: scores[id], Value: id}
	}
	heap.Init(&h)
	for id, score := range scores[k:] {
		if score > h[0].Key {
			h[0] = baseline.Pair{Key: score, Value: id}
			heap.Fix(&h, 0)
		}
	}
	return h[0].Key
}
