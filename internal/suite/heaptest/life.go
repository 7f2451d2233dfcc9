package heaptest

import (
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/engine/enginetest"
)

// Life takes the heap through one life: a first use, some bursts of pushes, and a way to shrink,
// which more often than not empties it. Random steps seldom do that, and so seldom meet what a heap
// has remembered from entries that have left.
//
// On an empty heap, what Life does depends only on its choices. It returns the elements at the
// peak, as All yields them.
func (m *Model[T]) Life() (peak []T) {
	if m.heap == nil {
		m.heap = m.New()
	}
	m.count = 0
	m.firstUse()
	last := 0
	for bursts := 1 + m.Choose(3); bursts > 0; bursts-- {
		if m.Choose(3) == 0 {
			m.popMany(m.Choose(len(m.want) + 1))
		}
		for _, last = range enginetest.Burst(m.Thresholds, m.Choose, len(m.want), last) {
			m.pushInBurst(m.Key(last))
		}
		m.verify()
	}
	peak = slices.Collect(m.heap.All())
	m.replaceFirstByItself()
	m.shrink()
	return peak
}

// Len returns the number of elements that the heap should hold.
func (m *Model[T]) Len() int { return len(m.want) }

// firstUse starts a life with one of the ways to add, or with a size that wobbles.
func (m *Model[T]) firstUse() {
	switch way := m.Choose(8); way {
	case 0, 1, 2, 3:
		m.replaceStep(way)
	case 4:
		m.meld()
	default:
		for range 3 {
			m.push(m.key())
			m.pop()
		}
	}
	m.push(m.key())
	m.useStale(m.key())
}

// replaceFirstByItself is the Replace from which a heap learns most, since the element stays first.
func (m *Model[T]) replaceFirstByItself() {
	if h, ok := m.heap.(Replacer[T]); ok && m.Choose(2) == 0 {
		first := m.want[0]
		m.same(m.first(), optional(h.Replace(first)), "Replace")
		m.verify(first)
	}
}

// shrink ends a life. A type that lacks the chosen way pops instead.
func (m *Model[T]) shrink() {
	kept := min(len(m.want), []int{0, 0, 0, 0, 1, 2, 17, 65}[m.Choose(8)])
	melder, melds := m.heap.(Melder[T])
	switch way := m.Choose(8); {
	case way == 0:
		m.heap.Clear()
		m.removeAll()
	case way == 1:
		m.Finish()
	case way == 2:
		m.deleteAllBut(kept)
	case way == 3 && melds:
		taker := m.New().(Melder[T])
		if h, ok := taker.(Updater[T]); ok {
			h.Remove(h.Insert(m.key())) // so that it has had handles of its own
		}
		taker.Meld(melder)
		m.same(m.want, slices.Collect(taker.Drain()), "the heap that took all")
		m.removeAll()
	default:
		m.popMany(len(m.want) - kept)
	}
	shrinker, shrinks := m.heap.(Shrinker)
	switch way := m.Choose(4); {
	case way == 0 && shrinks:
		shrinker.Shrink()
	case way == 1:
		m.heap = m.heap.Clone()
		m.live, m.stale = nil, nil // handles stay with the original
	}
	m.verify()
}

// popMany pops from one end. It checks the invariants only at the first and the last, and at
// the least sizes.
func (m *Model[T]) popMany(n int) {
	ends, fromLast := m.heap.(TwoEnded[T])
	fromLast = fromLast && m.Choose(3) == 0
	var gone []T
	for i := range n {
		if fromLast {
			m.same(m.last(), optional(ends.PopLast()), "PopLast")
			gone = append(gone, m.last()...)
			m.want = m.want[:len(m.want)-1]
		} else {
			got, ok := m.heap.Pop()
			gone = append(gone, m.takeFirst(got, ok, "Pop")...)
		}
		if i == 0 || i == n-1 || len(m.want) < 4 {
			slices.SortFunc(gone, m.Compare)
			m.verify(gone...)
			gone = nil
		}
	}
}

// deleteAllBut keeps at most the first n elements.
func (m *Model[T]) deleteAllBut(n int) {
	if n == len(m.want) {
		return
	}
	cut := m.want[n]
	n, _ = slices.BinarySearchFunc(m.want, cut, m.Compare)
	gone := m.want[n:]
	deleted := m.heap.(Filter[T]).DeleteFunc(func(v T) bool { return m.Compare(v, cut) >= 0 })
	require.Equal(m.T, len(gone), deleted, "DeleteFunc's count")
	m.want = m.want[:n]
	m.verify(gone...)
}
