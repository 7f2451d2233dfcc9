package tickets

import "math/bits"

// A move is from the slot that a ticket names. The zero move marks a free cell.
type move struct{ from, to int32 }

// moves is a hash table by serial, a third of it free. It never changes, so clones share it.
type moves []move

func newMoves(n int) moves {
	if n == 0 {
		return nil
	}
	return make(moves, n+n/2+1)
}

// cell returns the first cell on a serial's probe that matches or is free.
func (t moves) cell(serial uint64, match func(move) bool) *move {
	const golden = 0x9e3779b97f4a7c15
	i, _ := bits.Mul64(serial>>1*golden, uint64(len(t)))
	for t[i] != (move{}) && !match(t[i]) {
		i++
		if i == uint64(len(t)) {
			i = 0
		}
	}
	return &t[i]
}

func (t moves) add(serial uint64, m move) { *t.cell(serial, func(move) bool { return false }) = m }
