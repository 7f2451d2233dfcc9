package vector

import "github.com/heaps/heaps/internal/order"

// partitionGo stores each key on both sides and advances one, so it has no branch
// that depends on a key. It returns how far it read, and low's new length.
func partitionGo(in *Block, from int, pivot int64, low, high *Block) (end, lowLen int) {
	l, h := low.Len, high.Len
	for from < in.Len && max(l, h) <= BlockLen-Step {
		end := min(from+(BlockLen-max(l, h))&^(Step-1), in.Len) // safe, however they fall
		wasLow := l
		keys := in.Keys[from:end]
		if in.Refs == nil {
			l = splitKeys(keys, pivot, low.Keys, high.Keys, l, h)
		} else {
			l = splitEntries(keys, in.Refs[from:end], pivot, low, high, l, h)
		}
		from, h = end, h+end-from-(l-wasLow)
	}
	return from, l
}

// These two return low's new length. Inlined, their loops would run out of registers.

//go:noinline
func splitKeys(keys []int64, pivot int64, low, high *[BlockLen]int64, l, h int) int {
	for _, key := range keys {
		low[uint8(l)], high[uint8(h)] = key, key
		below := order.Bit(key < pivot)
		l, h = l+below, h+1-below
	}
	return l
}

//go:noinline
func splitEntries(keys []int64, refs []uint32, pivot int64, low, high *Block, l, h int) int {
	lowKeys, highKeys, lowRefs, highRefs := low.Keys[:], high.Keys[:], low.Refs[:], high.Refs[:]
	h += l // so that high's length follows from low's
	for i, ref := range refs[:len(keys)] {
		key, lowAt, highAt := keys[i], uint8(l), uint8(h+i-l)
		lowKeys[lowAt], lowRefs[lowAt] = key, ref
		highKeys[highAt], highRefs[highAt] = key, ref
		l += order.Bit(key < pivot)
	}
	return l
}

// An index within a block fits a byte, which spares the bounds checks above.
const _ = uint8(BlockLen - 1)

// countGo counts for four keys at a time.
func countGo(keys, others, counts *[PieceLen]int64, n, m int) {
	for i := 0; i < n; i += 4 {
		mine := (*[4]int64)(keys[i:])
		w, x, y, z := mine[0], mine[1], mine[2], mine[3]
		var a, b, c, d int
		for _, other := range others[:m] {
			a, b, c, d = a+order.Bit(other > w), b+order.Bit(other > x), c+order.Bit(other > y), d+order.Bit(other > z)
		}
		*(*[4]int64)(counts[i:]) = [4]int64{int64(a), int64(b), int64(c), int64(d)}
	}
}
