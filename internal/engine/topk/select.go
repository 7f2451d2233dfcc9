package topk

import (
	"iter"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the selection of the first k

// BestFunc returns the first k values of seq in o's order, sorted.
func BestFunc[P any](o order.Func[P], seq iter.Seq[P], k int) []P {
	if k <= 0 {
		return nil
	}
	b := newBuffer[struct{}, P](k)
	seq(func(v P) bool {
		b.checkArrival()
		if order.CallsOutFunc {
			b.refusing = true
		}
		if !b.hasBar || o.Before(v, b.bar) {
			if n := len(b.items); n+1 < cap(b.items) {
				b.items = b.items[:n+1]
				b.items[n].Priority = v
			} else {
				fillFunc(o, b, sift.Entry[struct{}, P]{Priority: v})
			}
		}
		if order.CallsOutFunc {
			b.refusing = false
		}
		return true
	})
	finishFunc(o, b)
	best := make([]P, len(b.items))
	for i := range best {
		best[i] = b.items[i].Priority
	}
	return best
}

// finishFunc refuses any further value, and leaves the best k in the buffer, sorted.
func finishFunc[V, P any](o order.Func[P], b *buffer[V, P]) {
	b.checkArrival()
	b.refusing = true
	b.k = min(b.k, len(b.items))
	cutFunc(o, b, b.k, true)
}

// fillFunc adds a value, even one that takes the buffer's last place, or needs more.
func fillFunc[V, P any](o order.Func[P], b *buffer[V, P], e sift.Entry[V, P]) {
	if len(b.items) == cap(b.items) {
		b.grow()
	}
	b.items = append(b.items, e)
	switch {
	case len(b.items) < b.limit:
	case b.limit <= shortRun:
		sift.SortByInsertionFunc(o, b.items, b.k*order.Bit(b.hasBar))
		b.keep(b.k)
	default:
		cutFunc(o, b, b.k+(b.limit-b.k)/3, false)
	}
}

// cutFunc keeps from k to most of the best values, and may sort them.
func cutFunc[V, P any](o order.Func[P], b *buffer[V, P], most int, sorted bool) {
	scratch := b.scratch
	switch n := len(b.items); {
	case n <= max(shortRun, len(scratch)):
	case b.isSmall():
		scratch = make([]sift.Entry[V, P], smallLen)
	default:
		b.scratch = make([]sift.Entry[V, P], n)
		scratch = b.scratch
	}
	if len(b.items) > most {
		b.keep(selectFunc(o, b.items, scratch, b.k, most))
	}
	if sorted {
		sortFunc(o, b.items, scratch)
	}
}

// selectFunc moves the best n items to the front, the worst of them last, and returns
// n, which is from least to most. Once its guesses have cost three whole passes, it takes
// pivots that cannot be bad, so it is linear at worst.
func selectFunc[V, P any](o order.Func[P], items, scratch []sift.Entry[V, P], least, most int) (n int) {
	from, to := 0, len(items)
	for guesses := 3 * to; to-from > shortRun; {
		rest, pivot := items[from:to], 0
		before := func(i, j int) bool { return o.Before(rest[i].Priority, rest[j].Priority) }
		switch {
		case guesses <= 0 && len(rest) > fewItems:
			pivot = surePivot(len(rest), before)
		case len(rest) > smallLen:
			pivot = likelyPivot(len(rest), least+(min(most, to)-least)/2-1-from, before)
		default:
			pivot = oneOfThreeFunc(o, rest, least-1-from)
		}
		guesses -= len(rest)
		n = from + partitionFunc(o, rest, scratch, pivot) + 1
		switch {
		case n < least:
			from = n
		case n > most:
			to = n - 1
		default:
			return n
		}
	}
	sift.SortByInsertionFunc(o, items[from:to], 0)
	return least
}

// oneOfThreeFunc returns the position of the sample that is likely to land nearest to aim.
func oneOfThreeFunc[V, P any](o order.Func[P], items []sift.Entry[V, P], aim int) int {
	n := len(items)
	samples := [3]int{n / 3, n / 2, n - 1 - n/3}
	for _, i := range [...]int{1, 2, 1} {
		if o.Before(items[samples[i]].Priority, items[samples[i-1]].Priority) {
			samples[i], samples[i-1] = samples[i-1], samples[i]
		}
	}
	return samples[aim/(n/3+1)]
}

// partitionFunc puts the item at middle in its place, with the better ones before it, and
// returns that place. No branch in its loops depends on an item.
func partitionFunc[V, P any](o order.Func[P], items, scratch []sift.Entry[V, P], middle int) (place int) {
	pivot, setAside := items[middle], 0
	for i, v := range items[:middle] {
		items[i-setAside], scratch[setAside] = v, v
		setAside += order.Bit(o.Before(pivot.Priority, v.Priority))
	}
	place = middle - setAside
	for i, v := range items[middle+1:] {
		items[place], scratch[middle+i-place] = v, v
		place += order.Bit(o.Before(v.Priority, pivot.Priority))
	}
	items[place] = pivot
	pieces.Copy(items[place+1:], scratch[:len(items)-place-1])
	return place
}

// sortFunc is a merge sort, with no branch on an item unless a whole half leads.
func sortFunc[V, P any](o order.Func[P], items, scratch []sift.Entry[V, P]) {
	n, half := len(items), len(items)/2
	if n <= shortRun {
		sift.SortByInsertionFunc(o, items, 0)
		return
	}
	sortFunc(o, items[:half], scratch)
	sortFunc(o, items[half:], scratch)
	if !o.Before(items[half].Priority, items[half-1].Priority) {
		return
	}
	both, left, right := scratch[:n], 0, half
	pieces.Copy(both, items)
	if o.Before(both[n-1].Priority, both[0].Priority) {
		pieces.Copy(items, both[half:])
		right = n
	}
	for left < half && right < n {
		takeRight := order.Bit(o.Before(both[right].Priority, both[left].Priority))
		items[left+right-half] = both[left+(right-left)&-takeRight]
		left, right = left+1-takeRight, right+takeRight
	}
	pieces.Copy(items[left+right-half:], both[left:half]) // what is left of the right is in place
}
