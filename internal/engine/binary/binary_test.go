package binary

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps/internal/engine/enginetest"
	"github.com/heaps/heaps/internal/order"
)

func TestAPushMovesOneEntryForEachLevel(t *testing.T) {
	for n, want := range map[int]float64{1 << 12: 13, 1 << 18: 19} {
		h := enginetest.NewInts(NewOrdered[struct{}](order.Ordered[int]{Flip: 1}))
		assert.InDelta(t, want, h.SlotsChangedPerPush(n), 0)
	}
}
