package layered

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/order"
)

func layoutOf(h *enginetest.Ints) *layout { return h.Core.Layout.(*layout) }

var explorer = enginetest.Explorer{
	Check: Check,
	Restore: func(clone, original *enginetest.Ints) {
		to, from := layoutOf(clone), layoutOf(original)
		to.covered, to.spineEnd = from.covered, from.spineEnd
		to.spine, to.path = slices.Clone(from.spine), slices.Clone(from.path)
		for i, l := range from.layers {
			to.layers[i].links, to.layers[i].stride = slices.Clone(l.links), l.stride
		}
	},
	Describe: func(to []byte, h *enginetest.Ints) []byte {
		lay := layoutOf(h)
		to = append(to, byte(lay.covered), byte(lay.spineEnd))
		for _, l := range lay.layers {
			for _, link := range l.links {
				to = append(to, byte(link.claim))
			}
		}
		return to
	},
}

func TestEveryStateOfASmallHeap(t *testing.T) {
	least, comparator := order.Ordered[int]{}, order.Func[int]{Compare: cmp.Compare[int]}
	// With k = 2 the groups are too small to nest. k = 4 adds the inner layer, and many more
	// states.
	for k, maxLen := range map[int]int{2: enginetest.ExploredLen(), 4: enginetest.ExploredLen() - 1} {
		for name, empty := range map[string]*enginetest.Ints{
			"ordered":    enginetest.NewInts(NewOrdered[struct{}](least, 3, k)),
			"comparator": enginetest.NewInts(NewFunc[struct{}](comparator, 3, k)),
		} {
			t.Run(fmt.Sprint(name, ",k=", k), func(t *testing.T) {
				t.Parallel()
				t.Log(explorer.Explore(t, empty, maxLen), "states")
			})
		}
	}
}
