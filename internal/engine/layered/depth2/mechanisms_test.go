package depth2

import (
	"cmp"
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/engine/layered"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// Does each mechanism earn its lines? Here each is turned off in turn, and the others stay on.

var mechanisms = []string{"Nothing", "WholeGroups", "LazyTail", "SortedTail", "FlatStart", "Prefetching"}

// A hobbled heap undoes a mechanism after each push. Every contender is one, so all pay for its
// tests.
type hobbled struct {
	enginetest.Ints
	layout           *layout
	noSorted, noLazy bool
	ordered          order.Ordered[int]
	comparator       order.Func[int]
}

// without returns an empty heap that lacks a mechanism. Without whole groups there is no tail at
// all, which is the paper's algorithm.
func without(mechanism string, comparing, maxFirst bool) *hobbled {
	h, arity := &hobbled{noSorted: mechanism == "SortedTail", noLazy: mechanism == "LazyTail"}, 0
	if h.ordered.Flip = order.Bit(maxFirst); mechanism == "FlatStart" {
		arity = layered.MinArity
	}
	if comparing {
		h.comparator = order.Func[int]{Compare: func(a, b int) int { return cmp.Compare(a, b) }, Flip: h.ordered.Flip}
	}
	switch {
	case mechanism == "WholeGroups" && comparing:
		h.Heap = layered.NewFunc[none](h.comparator, 2, 0)
	case mechanism == "WholeGroups":
		h.Heap = layered.NewOrdered[none](h.ordered, 2, 0)
	case comparing:
		h.Heap = NewFunc[none](h.comparator, arity)
	default:
		h.Heap = NewOrdered[none](h.ordered, arity)
	}
	if h.layout, _ = h.Core.Layout.(*layout); mechanism == "Prefetching" {
		h.layout.prefetcher = prefetch.Prefetcher{Cached: math.MaxInt}
	}
	return h
}

func (h *hobbled) Push(v int) {
	h.Ints.Push(v)
	switch l := h.layout; {
	case h.noSorted && l.mode == sortedTail:
		l.reverseTail(h.Core, len(h.Array.Items))
	case h.noLazy && l.mode == lazyTail:
		for tail := h.Array.Items[l.tailStart:]; l.heapEnd < len(h.Array.Items); l.heapEnd++ {
			slot := l.heapEnd - l.tailStart
			if h.comparator.Compare == nil {
				sift.MoveUp(tail, slot, sift.FindUpOrdered(h.ordered, tail, slot, sift.Right(0), tail[slot].Priority), tail[slot])
			} else {
				sift.MoveUp(tail, slot, sift.FindUpFunc(h.comparator, tail, slot, sift.Right(0), tail[slot].Priority), tail[slot])
			}
		}
	}
}

// BenchmarkMechanisms names each contender for the mechanism that it lacks.
func BenchmarkMechanisms(b *testing.B) {
	for _, w := range workload.Ints {
		for _, orderName := range []string{"ordered", "comparator"} {
			for _, n := range []int{1 << 10, 1 << 20, 1 << 24} {
				for _, mechanism := range mechanisms {
					if mechanism == "FlatStart" && orderName == "ordered" {
						continue // which never starts flat
					}
					if n > 1<<20 && mechanism != "Nothing" && mechanism != "Prefetching" {
						continue // the largest size takes long, and is here because it outgrows every cache
					}
					b.Run(fmt.Sprintf("work=%s/order=%s/%s", w.Name, orderName, workload.Name(mechanism, n)), func(b *testing.B) {
						work := w.New(n)
						h := without(mechanism, orderName == "comparator", work.MaxFirst)
						h.Core.Grow("Grow", n)
						clear(h.Array.Items[:n]) // to map the pages
						work.Time(b, func() workload.Heap[int] {
							h.Clear()
							return h
						})
					})
				}
			}
		}
	}
}

func TestAHeapThatLacksAMechanismIsStillAHeap(t *testing.T) {
	const n = 10_000
	for _, w := range workload.Ints {
		var want []int
		for _, mechanism := range mechanisms {
			for _, comparing := range []bool{false, true} {
				work := w.New(n)
				h := without(mechanism, comparing, work.MaxFirst)
				if work.Fill != nil {
					work.Fill(h)
				}
				work.Run(h)
				if h.layout != nil {
					require.NoError(t, Check(h.Core))
				}
				got := []int{}
				for v, ok := h.Pop(); ok; v, ok = h.Pop() {
					got = append(got, v)
				}
				if want == nil {
					want = got
				}
				require.Equal(t, want, got, "%s, without %s", w.Name, mechanism)
			}
		}
	}
}
