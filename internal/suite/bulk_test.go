package suite

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Sorted, DeleteFunc and UpdateFunc each choose between two ways, by how much work there is.

func TestSortedYieldsEachOfManyTiesOnce(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			for _, ties := range []int{5, n} {
				h := fill(newByKey(v, func(i int) int { return i / ties }), heaptest.Scrambled(n)).heap
				got := slices.Collect(heaptest.Need[heaptest.Walker[int]](t, h).Sorted())
				require.True(t, slices.IsSortedFunc(got, func(a, b int) int { return v.compare(a/ties, b/ties) }))
				heaptest.RequireSame(t, heaptest.Ascending(n), slices.Sorted(slices.Values(got)))
			}
		})
	})
}

func TestAChangeEndsSortedAtAnyTurn(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			for changeAt := 1; changeAt <= n; changeAt = nextCall(changeAt, n) {
				h, turns := heaptest.Need[heaptest.Walker[int]](t, fill(v.new(), heaptest.Scrambled(n)).heap), 0
				for range h.Sorted() {
					if turns++; turns == changeAt {
						h.Pop()
					}
				}
				require.Equal(t, changeAt, turns)
			}
		})
	})
}

func TestTheFirstFewOfSortedCopyNothing(t *testing.T) {
	const n = 1 << 15
	inTurn(t, shapes, func(t *testing.T, s shape) {
		h := fill(newOrdered[int](s), heaptest.Scrambled(n)).heap.(heaptest.Walker[int])
		h.Pop() // Fibonacci consolidates here
		assert.Less(t, workload.AllocatedBytes(func() { heaptest.FirstOf(h.Sorted(), 50) }), uint64(2*n))
	})
}

func TestDeleteFuncOfAnyShare(t *testing.T) {
	forEach(t, variantsForEverySize(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			h, want := fill(v.new(), heaptest.Scrambled(n)).heap.(heaptest.Filter[int]), v.sorted(heaptest.Ascending(n))
			for _, del := range []func(int) bool{
				func(key int) bool { return key == want[0] }, func(key int) bool { return key%50 == 1 },
				func(key int) bool { return key%10 != 0 }, func(key int) bool { return key%20 == 0 }, func(int) bool { return true },
			} {
				kept := slices.DeleteFunc(slices.Clone(want), del)
				require.Equal(t, len(want)-len(kept), h.DeleteFunc(del))
				require.NoError(t, h.Check())
				want = kept
				heaptest.RequireDrains(t, h.Clone(), want)
			}
		})
	})
}

func rerankers() []variant[int] {
	return slices.DeleteFunc(variants[int](), func(v variant[int]) bool { return !v.findsAgain() })
}

func negated(key int) int { return -key }

// The queue is full, or has lost most of its entries, or is shrunk by the function itself.
func TestUpdateFuncKeepsTicketsAndBothEnds(t *testing.T) {
	forEach(t, rerankers(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			for _, kept := range []int{n, n / 10} {
				for _, shrinks := range []bool{false, true} {
					f := fill(v.new(), heaptest.Scrambled(n))
					f.heap.(heaptest.Filter[int]).DeleteFunc(func(key int) bool { return key >= kept })
					want := f.found()
					for i := range want {
						want[i] = -want[i]
					}
					updateFunc(func(key int) int {
						if h, ok := f.heap.(heaptest.Shrinker); ok && shrinks && key == kept/2 {
							h.Shrink()
						}
						return -key
					})(f)
					require.Equal(t, want, f.found())
					heaptest.RequireDrains(t, f.heap, v.sorted(want))
				}
			}
		})
	})
}

func TestAFunctionThatPanicsOrChangesTheQueueUpdatesNothing(t *testing.T) {
	forEach(t, rerankers(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 1, func(n int) {
			for i := 0; i < n; i = nextCall(i, n) {
				f := fill(v.new(), heaptest.Scrambled(n))
				upTo := func(then func()) func() {
					calls := 0
					return func() {
						updateFunc(func(key int) int {
							if calls++; calls > i {
								then()
							}
							return -key
						})(f)
					}
				}
				require.PanicsWithValue(t, "function", upTo(func() { panic("function") }))
				heaptest.RequireMisuse(t, "function of UpdateFunc changed the queue", upTo(func() { f.heap.Push(n) }))
				requireWhole(t, f, n, 0, "UpdateFunc")
				heaptest.RequireDrains(t, f.heap, v.sorted(heaptest.Ascending(n+1)))
			}
		})
	})
}

func TestAComparatorThatPanicsInUpdateFuncLeavesTheOldPriorities(t *testing.T) {
	forEach(t, rerankers(), func(t *testing.T, v variant[int]) {
		atEachSize(t, 2, func(n int) {
			refusing := func(a, b int) int {
				if a == -n/2 || b == -n/2 {
					panic("comparator")
				}
				return cmp.Compare(a, b)
			}
			f := fill(newFunc(v.shape, refusing), heaptest.Scrambled(n))
			require.PanicsWithValue(t, "comparator", func() { updateFunc(negated)(f) })
			requireWhole(t, f, n, 0, "UpdateFunc")
			heaptest.RequireDrains(t, f.heap, v.sorted(heaptest.Ascending(n)))
		})
	})
}

func TestMeldingAHeapThatIsBeingReorderedMovesNothing(t *testing.T) {
	forEach(t, callingVariants(), func(t *testing.T, v variant[int]) {
		h := heaptest.Need[heaptest.Melder[*int]](t, newByKey(v, target))
		var hook func()
		other := fill(newByKey(v, func(p *int) int {
			if hook != nil {
				hook()
			}
			return *p
		}), []*int{new(int), new(int), new(int)}).heap
		hook = func() {
			hook = nil
			h.Meld(other)
		}
		heaptest.RequireMisuse(t, "changed the heap", other.(heaptest.Reorderer).Reorder)
		require.NoError(t, cmp.Or(h.Check(), other.Check()))
		require.Equal(t, []int{0, 3}, []int{h.Len(), other.Len()})
	})
}
