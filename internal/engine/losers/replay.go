package losers

import (
	"cmp"
	"math/bits"

	"github.com/heaps/heaps/internal/order"
)

// A replay plays the matches of input w, whose head is now v, and returns the winner
// and its head. No branch depends on who wins.

// replayFunc moves only the inputs' numbers, since a value may be large.
func replayFunc[P any](m *MergerFunc[P], w int, _ P) (int, P) {
	const sign = bits.UintSize - 1
	heads, losers := m.heads, m.losers
	for node := (len(losers) + w) >> 1; node > 0; node >>= 1 {
		if other := losers[node]; other < spent {
			both := w ^ other
			later := w ^ both&((w-other)>>sign)
			w = later ^ both&^(m.order.Compare(heads[later], heads[later^both])>>sign)
			losers[node] = w ^ both
		}
	}
	return w, heads[w]
}

// replayOrdered keeps each loser's head in its node, so no match waits for a load.
func replayOrdered[P cmp.Ordered](m *MergerOrdered[P], w int, v P) (int, P) {
	losers := m.losers
	keys := m.keys[:len(losers)]
	for node := (len(losers) + w) >> 1; node > 0; node >>= 1 {
		other, key := losers[node], keys[node]
		if other < spent {
			beaten := order.Bit(key < v)
			if key == v || key != key || v != v {
				beaten = order.Bit(v == v && key != key || other < w && (key == v || key != key))
			}
			swap := (w ^ other) & -beaten
			w ^= swap
			if beaten&1 != 0 {
				key, v = v, key
			}
			losers[node], keys[node] = other^swap, key
		}
	}
	return w, v
}
