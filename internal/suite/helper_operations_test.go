package suite

import (
	"testing"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// A fixture is a filled heap, and the handles or keys of its elements if it has any.
type fixture[T any] struct {
	heap  heaptest.Heap[T]
	refs  []heaptest.Ref
	other heaptest.Heap[T] // what the last Meld was given
	steps int              // for an operation that differs each time
}

func fill[T any](h heaptest.Heap[T], vs []T) *fixture[T] {
	f := &fixture[T]{heap: h}
	for _, v := range vs {
		if updater, ok := h.(heaptest.Updater[T]); ok {
			f.refs = append(f.refs, updater.Insert(v))
		} else {
			h.Push(v)
		}
	}
	return f
}

// found returns what the handles or keys lead to, leaving out the stale ones.
func (f *fixture[T]) found() (vs []T) {
	for _, ref := range f.refs {
		if v, ok := f.heap.(heaptest.Updater[T]).Value(ref); ok {
			vs = append(vs, v)
		}
	}
	return vs
}

// An operation changes a fixture, or reports that its type has no such method.
type operation[T any] func(*fixture[T]) (offered bool)

// on makes an operation for the heaps that implement H.
func on[H, T any](do func(H, *fixture[T])) operation[T] {
	return func(f *fixture[T]) bool {
		h, ok := f.heap.(H)
		if ok {
			do(h, f)
		}
		return ok
	}
}

func pop[T any](f *fixture[T]) bool      { f.heap.Pop(); return true }
func clearAll[T any](f *fixture[T]) bool { f.heap.Clear(); return true }

func popLast[T any]() operation[T] {
	return on(func(h heaptest.TwoEnded[T], _ *fixture[T]) { h.PopLast() })
}

func reorder[T any]() operation[T] {
	return on(func(h heaptest.Reorderer, _ *fixture[T]) { h.Reorder() })
}

func push[T any](v T) operation[T] {
	return func(f *fixture[T]) bool { f.heap.Push(v); return true }
}

func pushPop[T any](v T) operation[T] {
	return on(func(h heaptest.Adder[T], _ *fixture[T]) { h.PushPop(v) })
}

func replace[T any](v T) operation[T] {
	return on(func(h heaptest.Replacer[T], _ *fixture[T]) { h.Replace(v) })
}

func pushAll[T any](vs []T) operation[T] {
	return on(func(h heaptest.Adder[T], _ *fixture[T]) { h.PushAll(vs...) })
}

func deleteFunc[T any](del func(T) bool) operation[T] {
	return on(func(h heaptest.Filter[T], _ *fixture[T]) { h.DeleteFunc(del) })
}

func updateFunc[T any](update func(T) T) operation[T] {
	return on(func(h heaptest.Reranker[T], _ *fixture[T]) { h.UpdateFunc(update) })
}

// meld melds in a new heap of vs.
func meld[T any](newHeap func() heaptest.Heap[T], vs []T) operation[T] {
	return on(func(h heaptest.Melder[T], f *fixture[T]) {
		f.other = fill(newHeap(), vs).heap
		h.Meld(f.other)
	})
}

// update, promote and remove act on the i-th element that was pushed.

func update[T any](i int, v T) operation[T] {
	return on(func(h heaptest.Updater[T], f *fixture[T]) { h.Update(f.refs[i], v) })
}

func promote[T any](i int, v T) operation[T] {
	return on(func(h heaptest.Promoter[T], f *fixture[T]) { h.Promote(f.refs[i], v) })
}

func remove[T any](i int) operation[T] {
	return on(func(h heaptest.Updater[T], f *fixture[T]) { h.Remove(f.refs[i]) })
}

func repeat[T any](times int, op operation[T]) operation[T] {
	return func(f *fixture[T]) (offered bool) {
		for range times {
			offered = op(f)
		}
		return offered
	}
}

// inSequence runs those of ops that the type offers.
func inSequence[T any](ops ...operation[T]) operation[T] {
	return func(f *fixture[T]) bool {
		for _, op := range ops {
			op(f)
		}
		return true
	}
}

// changes returns every way to change a heap that was filled with scrambled(n).
// The elements that they add are distinct, and outside 0 to n-1.
func changes(n int, newHeap func() heaptest.Heap[int]) map[string]operation[int] {
	outside := func(count int) []int {
		vs := heaptest.Scrambled(count)
		for i, v := range vs {
			vs[i] = []int{-1 - v, n + v}[v%2]
		}
		return vs
	}
	least := 0
	for i, v := range heaptest.Scrambled(n) {
		if v == 0 {
			least = i
		}
	}
	return map[string]operation[int]{
		"Push low":  push(-1),
		"Push high": push(n),
		"Pop":       pop[int],
		"Clear":     clearAll[int],
		"PopLast":   popLast[int](),
		"PushPop": func(f *fixture[int]) bool { // of an element that goes in
			if first, _ := f.heap.Peek(); first < n/2 {
				return pushPop(n)(f)
			}
			return pushPop(-1)(f)
		},
		"Promote": func(f *fixture[int]) bool { // which goes in
			if first, _ := f.heap.Peek(); first < n/2 {
				return promote(n/2, -1)(f)
			}
			return promote(n/2, n)(f)
		},
		"Replace low":         replace(-1),
		"Replace high":        replace(n),
		"PushAll of a few":    pushAll(outside(4)),
		"PushAll of many":     pushAll(outside(n + 1)),
		"Meld of a few":       meld(newHeap, outside(4)),
		"Meld of many":        meld(newHeap, outside(n+1)),
		"DeleteFunc":          deleteFunc(func(v int) bool { return v%3 == 0 || v == n-1 }),
		"UpdateFunc":          updateFunc(itself[int]),
		"Update low":          update(n/2, -1),
		"Update high":         update(n/2, n),
		"Update of the least": update(least, n),
		"Remove":              remove[int](n / 2),
		"Remove of the least": remove[int](least),
	}
}

// resizes returns the ways to change the storage of a heap, and nothing else.
func resizes(n int) map[string]operation[int] {
	return map[string]operation[int]{
		"Grow":    on(func(h heaptest.Grower, _ *fixture[int]) { h.Grow(4 * n) }),
		"Grow(1)": on(func(h heaptest.Grower, _ *fixture[int]) { h.Grow(1) }),
		"Shrink":  on(func(h heaptest.Shrinker, _ *fixture[int]) { h.Shrink() }),
	}
}

// forEachOperation runs a subtest for each of ops. It skips, saying why, one that
// sample's type does not offer.
func forEachOperation[T any](t *testing.T, ops map[string]operation[T], sample func() *fixture[T], test func(*testing.T, string, operation[T])) {
	t.Helper()
	for name, op := range ops {
		t.Run(name, func(t *testing.T) {
			if !op(sample()) {
				t.Skip("this type has no such method")
			}
			test(t, name, op)
		})
	}
}

// forEachOperationAndSize is forEachOperation at each size, from 2 up.
func forEachOperationAndSize[T any](t *testing.T, opsFor func(n int) map[string]operation[T], filled func(n int) *fixture[T], test func(t *testing.T, name string, n int, op operation[T])) {
	t.Helper()
	const least = 2
	ops := map[int]map[string]operation[T]{}
	for _, n := range sizesFrom(least) {
		ops[n] = opsFor(n)
	}
	sample := func() *fixture[T] { return filled(least) }
	forEachOperation(t, ops[least], sample, func(t *testing.T, name string, _ operation[T]) {
		atEachSize(t, least, func(n int) { test(t, name, n, ops[n][name]) })
	})
}
