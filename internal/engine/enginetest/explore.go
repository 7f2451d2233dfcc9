package enginetest

import (
	"flag"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/array"
)

// An Explorer visits every state that a least-first engine can reach. A state is the ranks of the
// entries, position by position, and all that the layout says.
type Explorer struct {
	// Restore, if set, gives a clone what Clone has tidied away, which would otherwise hide states.
	Restore func(clone, original *Ints)
	// Describe appends the layout's state.
	Describe func(to []byte, h *Ints) []byte
	Check    func(*array.Core) error
}

// Explore starts from an empty heap. From each state it tries a pop, and a push and a Replace at
// every rank, tied and not, as far as the given size. It returns the number of states.
func (e Explorer) Explore(t *testing.T, empty *Ints, maxLen int) int {
	seen := map[string]bool{}
	var state []byte
	for pending := []*Ints{empty}; len(pending) > 0; {
		from := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		held := from.sortedKeys()
		try := func(name string, key int, step func(h *Ints) (left []int), want ...[]int) {
			h := e.fork(from)
			left := step(h)
			all := slices.Concat(want...)
			slices.Sort(all)
			// What has left must be the first that was held, and the rest must all be there.
			if !slices.Equal(left, held[:len(left)]) || !slices.Equal(h.sortedKeys(), all) {
				require.Failf(t, "wrong elements", "%s(%d) on %v gave %v, and left %v", name, key, from.Array.Items, left, h.Array.Items)
			}
			state = e.Describe(h.spreadRanks(state[:0]), h)
			if !seen[string(state)] {
				seen[string(state)] = true
				if err := e.Check(h.Core); err != nil {
					require.NoError(t, err, "%s(%d) on %v", name, key, from.Array.Items)
				}
				pending = append(pending, h)
			}
		}
		rest, greatest := held[min(1, len(held)):], 0
		if len(held) > 0 {
			greatest = held[len(held)-1]
		}
		try("Pop", 0, func(h *Ints) []int { return optional(h.Pop()) }, rest)
		for key := 1; key <= greatest+1; key++ {
			try("Replace", key, func(h *Ints) []int { return optional(h.Replace(key)) }, rest, []int{key})
			if len(held) < maxLen {
				try("Push", key, func(h *Ints) []int { h.Push(key); return nil }, held, []int{key})
			}
		}
	}
	return len(seen)
}

func optional(v int, ok bool) []int {
	if ok {
		return []int{v}
	}
	return nil
}

func (h *Ints) sortedKeys() []int {
	keys := make([]int, len(h.Array.Items))
	for i, e := range h.Array.Items {
		keys[i] = e.Priority
	}
	slices.Sort(keys)
	return keys
}

// spreadRanks renumbers the keys 2, 4, 6 and so on, so that the odd keys fall between them. It
// appends their number, and the keys.
func (h *Ints) spreadRanks(to []byte) []byte {
	distinct := slices.Compact(h.sortedKeys())
	to = append(to, byte(len(h.Array.Items)))
	for i := range h.Array.Items {
		p := &h.Array.Items[i].Priority
		*p = 2 + 2*slices.Index(distinct, *p)
		to = append(to, byte(*p))
	}
	return to
}

// fork returns an exact copy of h.
func (e Explorer) fork(h *Ints) *Ints {
	c := h.Clone()
	c.Array.Items = slices.Grow(c.Array.Items, 1)
	if e.Restore != nil {
		e.Restore(c, h)
	}
	return c
}

var exploredLen = flag.Int("explore", 7, "explore every state of up to `n` entries")

// ExploredLen is how far to explore. Under -short, which is for slow machines, it is less.
func ExploredLen() int {
	if testing.Short() {
		return 5
	}
	return *exploredLen
}
