package suite

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/suite/heaptest"
)

// Beyond the cache, Replace scouts the paths of later sinks.
func TestReplaceOnALargeBinaryHeap(t *testing.T) {
	const n = 300_000
	binaries := slices.DeleteFunc(variants[int](), func(v variant[int]) bool { return v.typ != "Binary" })
	forEach(t, binaries, func(t *testing.T, v variant[int]) {
		h, worst := v.new().(heaptest.Replacer[int]), v.compare(1, 0)*2*n
		h.PushAll(heaptest.Scrambled(n)...)
		for _, want := range v.sorted(heaptest.Ascending(n))[:1000] {
			got, _ := h.Replace(worst)
			require.Equal(t, want, got)
		}
		require.NoError(t, h.Check())
	})
}
