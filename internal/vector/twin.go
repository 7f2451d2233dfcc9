package vector

import "github.com/heaps/heaps/internal/order"

// partitionGo stores each key on both sides and advances one, so it has no branch
// that depends on a key. It returns how far it read, and low's new length.
func partitionGo(in *Block, from int, pivot int64, low, high *Block) (end, lowLen int) {
	l, h := low.Len, high.Len
	for from < in.Len && max(l, h) <= BlockLen-Step {
		end := min(from+(BlockLen-max(l, h))&^(Step-1), in.Len) // safe, however they fall
		keys, lowKeys, highKeys := in.Keys[from:end], low.Keys[:], high.Keys[:]
		if in.Refs == nil {
			for _, key := range keys {
				lowKeys[uint8(l)], highKeys[uint8(h)] = key, key
				below := order.Bit(key < pivot)
				l, h = l+below, h+1-below
			}
		} else {
			refs, lowRefs, highRefs := in.Refs[from:end][:len(keys)], low.Refs[:], high.Refs[:]
			for i, key := range keys {
				lowKeys[uint8(l)], highKeys[uint8(h)] = key, key
				lowRefs[uint8(l)], highRefs[uint8(h)] = refs[i], refs[i]
				below := order.Bit(key < pivot)
				l, h = l+below, h+1-below
			}
		}
		from = end
	}
	return from, l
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
