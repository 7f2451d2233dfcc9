package workload

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestASpeedIsBesideTheYardsticksMedianTime(t *testing.T) {
	y := &Yardstick{Name: "Binary"}
	_, known := y.speed("Layered", 5)
	assert.False(t, known, "Binary has not run")

	for _, time := range []float64{90, 10, 20} {
		speed, _ := y.speed("Binary", time)
		assert.InDelta(t, 1, speed, 0)
	}
	speed, known := y.speed("Layered", 5)
	assert.True(t, known)
	assert.InDelta(t, 4, speed, 0)
}
