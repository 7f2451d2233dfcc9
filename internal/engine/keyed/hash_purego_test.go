//go:build purego

package keyed

import (
	"hash/maphash"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/heaps/heaps/internal/bench/workload"
)

// Later versions of maphash take a channel, but give it another hash than its address's.
func TestAChannelIsHashedByItsAddress(t *testing.T) {
	seed := maphash.MakeSeed()
	for _, key := range []chan int{nil, make(chan int)} {
		assert.Equal(t, hashOfAddress(seed, reflect.ValueOf(key).Pointer()), hashOf(seed, key))
		assert.Zero(t, workload.AllocsPerRun(10, func() { hashOf(seed, key) }))
	}
}
