package heaps_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/workload"
	"github.com/heaps/heaps/internal/heaptest"
)

func TestABinaryPushCostsMoreAsTheHeapGrows(t *testing.T) {
	m := newMeter(shape{typ: "Binary"}, heaps.WithMaxFirst())
	growth := workload.Growth[int]{Heap: m}
	growth.To(1 << 12)
	small := m.pushing.mean()
	growth.To(1 << 20)
	t.Logf("per push: %.1f to 2^12, %.1f to 2^20; per pop: %.1f", small, m.pushing.mean(), m.popped.mean())
	assert.InDelta(t, 8, m.pushing.mean()-small, 0.5, "one more comparison for each doubling")
}

// Beyond the cache, Replace scouts the paths of later sinks.
func TestReplaceOnALargeBinaryHeap(t *testing.T) {
	const n = 300_000
	binaries := slices.DeleteFunc(variants[int](), func(v variant[int]) bool { return v.typ != "Binary" })
	forEach(t, binaries, func(t *testing.T, v variant[int]) {
		h, worst := v.new().(heaptest.Replacer[int]), v.compare(1, 0)*2*n
		h.PushAll(scrambled(n)...)
		for _, want := range v.sorted(ascending(n))[:1000] {
			got, _ := h.Replace(worst)
			require.Equal(t, want, got)
		}
		require.NoError(t, h.Check())
	})
}

// A few elements this large already count as beyond the cache.
func TestElementsLargerThanACacheLine(t *testing.T) {
	const n = 400
	q := heaps.NewQueue[[4096]byte, int]()
	for _, key := range scrambled(n) {
		q.Push([4096]byte{4095: byte(key)}, key)
	}
	for want := range n {
		value, got, _ := q.Pop()
		require.Equal(t, []int{want, want % 256}, []int{got, int(value[4095])})
	}
}
