package losers

import (
	"math"

	"github.com/heaps/heaps/internal/order"
)

// A bracket is the part of a [Tree] that knows inputs only by number.
type bracket struct {
	losers []int // by node, from 1
	before func(i, j int) bool
	standing[struct{}]
}

// A standing says who leads, and for how long. It is generic so that its methods inline.
type standing[_ any] struct {
	winner   int
	runnerUp int // or unknown
	streak   int // the winner's wins in a row, after its first
	patience int // the streak at which the runner-up is worth finding
}

const (
	// spent is added to the number of an input that has ended. As the later input,
	// it then loses with no comparison.
	spent    = math.MaxInt/2 + 1
	unplayed = math.MaxInt
	unknown  = -1
	// longRun is a streak that interleaved inputs seldom reach by chance, even two.
	longRun = 8
)

func newBracket(inputs int, before func(i, j int) bool) bracket {
	return bracket{losers: make([]int, inputs), before: before, standing: standing[struct{}]{winner: unplayed, runnerUp: unknown, patience: longRun}}
}

func (b *bracket) match(i, j int) (winner, loser int) {
	earlier, later := min(i, j), max(i, j)
	if later < spent && b.before(later, earlier) {
		return later, earlier
	}
	return earlier, later
}

// play plays every match.
func (b *bracket) play(isSpent func(input int) bool) {
	m := len(b.losers)
	winners := make([]int, 2*m+2)
	winners[1] = spent
	for i := range m {
		winners[m+i] = i + spent*order.Bit(isSpent(i))
	}
	for node := m - 1; node > 0; node-- {
		winners[node], b.losers[node] = b.match(winners[2*node], winners[2*node+1])
	}
	b.winner = winners[1]
	b.runnerUp = unknown
	b.streak = 0
}

// retire replays the matches of a winner that is spent.
func (b *bracket) retire() {
	winner, leaf := b.winner+spent, len(b.losers)+b.winner
	b.winner = unplayed
	for node := leaf >> 1; node > 0; node >>= 1 {
		winner, b.losers[node] = b.match(winner, b.losers[node])
	}
	b.winner = winner
	b.runnerUp = unknown
	b.streak = 0
}

// crown notes the winner of a replay, and reports whether it is on a run. It has no
// branch, since whether two inputs take turns is a toss of a coin.
func (b *standing[_]) crown(previous, winner int) bool {
	b.streak = (b.streak + 1) & -order.Bit(winner == previous)
	b.winner = winner
	return b.streak >= b.patience
}

// startRun finds the runner-up, which lost to the winner.
func (b *bracket) startRun() {
	winner := b.winner
	b.winner = unplayed
	b.runnerUp = spent
	b.streak = 0
	for node := (len(b.losers) + winner) >> 1; node > 0; node >>= 1 {
		b.runnerUp, _ = b.match(b.runnerUp, b.losers[node])
	}
	b.winner = winner
}

// endRun precedes the replay that ends a run. After a long one, another is likely.
func (b *standing[_]) endRun() {
	b.patience = longRun * order.Bit(b.streak < longRun)
	b.runnerUp = unknown
	b.streak = 0
}
