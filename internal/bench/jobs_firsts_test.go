package bench

import (
	"cmp"
	"slices"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/bench/after"
	"github.com/heaps/heaps/internal/bench/before"
	"github.com/heaps/heaps/internal/bench/problem"
	"github.com/heaps/heaps/internal/bench/workload"
)

// The jobs in which only the first entry changes. A step is short, so each program is written out
// for its own type, and makes no call that a user's would not.

func seekCursors(lists int) (jobs workload.Jobs) {
	unions := problem.Unions(calls(lists), lists)
	for _, c := range []named[func(*problem.Union) int]{
		{"ContainerHeap", before.Seek}, {"Imported", after.Seek}, {"Slice", seekInSlice}, {"SliceOfKeys", seekInSliceOfKeys},
		{"LayeredBy", seekInLayered}, {"BinaryBy", seekInBinary}, {"Queue", seekInQueue}, {"Quick", seekInQuick}, {"Indexed", seekInIndexed},
	} {
		jobs.Add(c.name, over(unions, c.impl))
	}
	return jobs
}

func hasLesserKey(a, b problem.Cursor) bool { return a.Key() < b.Key() }

func seekInSlice(u *problem.Union) (sum int) {
	s := slices.Clone(u.Open())
	heaps.SliceInit(s, hasLesserKey)
	for _, target := range u.Targets {
		for len(s) > 0 {
			if key := s[0].Key(); key >= target {
				sum += key
				break
			}
			if s[0].SeekTo(target) {
				heaps.SliceFix(s, 0, hasLesserKey)
			} else {
				heaps.SlicePop(&s, hasLesserKey)
			}
		}
	}
	return sum
}

// A keyedCursor stores its key, so that a comparison makes no call.
type keyedCursor struct {
	key    int
	cursor problem.Cursor
}

func storesLesserKey(a, b keyedCursor) bool { return a.key < b.key }

func seekInSliceOfKeys(u *problem.Union) (sum int) {
	cursors := u.Open()
	s := make([]keyedCursor, len(cursors))
	for i, c := range cursors {
		s[i] = keyedCursor{c.Key(), c}
	}
	heaps.SliceInit(s, storesLesserKey)
	for _, target := range u.Targets {
		for len(s) > 0 {
			if s[0].key >= target {
				sum += s[0].key
				break
			}
			if s[0].cursor.SeekTo(target) {
				s[0].key = s[0].cursor.Key()
				heaps.SliceFix(s, 0, storesLesserKey)
			} else {
				heaps.SlicePop(&s, storesLesserKey)
			}
		}
	}
	return sum
}

func seekInLayered(u *problem.Union) (sum int) {
	h := heaps.NewLayeredBy(problem.Cursor.Key)
	h.PushAll(u.Open()...)
	for _, target := range u.Targets {
		for c, ok := h.Peek(); ok; c, ok = h.Peek() {
			if key := c.Key(); key >= target {
				sum += key
				break
			}
			if c.SeekTo(target) {
				h.Replace(c)
			} else {
				h.Pop()
			}
		}
	}
	return sum
}

func seekInBinary(u *problem.Union) (sum int) {
	h := heaps.NewBinaryBy(problem.Cursor.Key)
	h.PushAll(u.Open()...)
	for _, target := range u.Targets {
		for c, ok := h.Peek(); ok; c, ok = h.Peek() {
			if key := c.Key(); key >= target {
				sum += key
				break
			}
			if c.SeekTo(target) {
				h.Replace(c)
			} else {
				h.Pop()
			}
		}
	}
	return sum
}

func seekInQueue(u *problem.Union) (sum int) {
	q := heaps.NewQueue[problem.Cursor, int](heaps.WithCapacity(u.Len()))
	for _, c := range u.Open() {
		q.Push(c, c.Key())
	}
	for _, target := range u.Targets {
		for c, key, ok := q.Peek(); ok; c, key, ok = q.Peek() {
			if key >= target {
				sum += key
				break
			}
			if c.SeekTo(target) {
				q.Replace(c, c.Key())
			} else {
				q.Pop()
			}
		}
	}
	return sum
}

func seekInQuick(u *problem.Union) (sum int) {
	q := heaps.NewQuick[problem.Cursor, int](heaps.WithCapacity(u.Len()))
	for _, c := range u.Open() {
		q.Push(c, c.Key())
	}
	for _, target := range u.Targets {
		for c, key, ok := q.Peek(); ok; c, key, ok = q.Peek() {
			if key >= target {
				sum += key
				break
			}
			if c.SeekTo(target) {
				q.Replace(c, c.Key())
			} else {
				q.Pop()
			}
		}
	}
	return sum
}

func seekInIndexed(u *problem.Union) (sum int) {
	q := heaps.NewIndexed[problem.Cursor, int](heaps.WithCapacity(u.Len()))
	for _, c := range u.Open() {
		q.Push(c, c.Key())
	}
	for _, target := range u.Targets {
		for c, key, ok := q.Peek(); ok; c, key, ok = q.Peek() {
			if key >= target {
				sum += key
				break
			}
			if c.SeekTo(target) {
				q.Update(q.First(), c.Key())
			} else {
				q.Pop()
			}
		}
	}
	return sum
}

func takeOffers(bidders int) (jobs workload.Jobs) {
	auctions := problem.Auctions(calls(bidders), bidders)
	for _, c := range []named[func([]*problem.Offer) int]{
		{"ContainerHeap", before.TakeOffers}, {"Imported", after.TakeOffers}, {"Slice", takeFromSlice},
		{"LayeredFunc", takeFromLayered}, {"BinaryFunc", takeFromBinary(problem.CompareOffers)}, {"BinaryFuncWithOr", takeFromBinary(compareWithOr)},
		{"QueueFunc", takeFromQueue}, {"IndexedFunc", takeFromIndexed},
	} {
		jobs.Add(c.name, over(auctions, c.impl))
	}
	return jobs
}

func takeFromSlice(firsts []*problem.Offer) (sum int) {
	s := slices.Clone(firsts)
	heaps.SliceInit(s, (*problem.Offer).Beats)
	for len(s) > 0 {
		best := s[0]
		sum = sum*31 + best.Arrival
		if best.Next != nil {
			s[0] = best.Next
			heaps.SliceFix(s, 0, (*problem.Offer).Beats)
		} else {
			heaps.SlicePop(&s, (*problem.Offer).Beats)
		}
	}
	return sum
}

func takeFromLayered(firsts []*problem.Offer) (sum int) {
	h := heaps.NewLayeredFunc(problem.CompareOffers)
	h.PushAll(firsts...)
	for best, ok := h.Peek(); ok; best, ok = h.Peek() {
		sum = sum*31 + best.Arrival
		if best.Next != nil {
			h.Replace(best.Next)
		} else {
			h.Pop()
		}
	}
	return sum
}

func compareWithOr(a, b *problem.Offer) int {
	return cmp.Or(cmp.Compare(b.Price, a.Price), cmp.Compare(a.Arrival, b.Arrival))
}

func takeFromBinary(compare func(a, b *problem.Offer) int) func([]*problem.Offer) int {
	return func(firsts []*problem.Offer) (sum int) {
		h := heaps.NewBinaryFunc(compare)
		h.PushAll(firsts...)
		for best, ok := h.Peek(); ok; best, ok = h.Peek() {
			sum = sum*31 + best.Arrival
			if best.Next != nil {
				h.Replace(best.Next)
			} else {
				h.Pop()
			}
		}
		return sum
	}
}

func takeFromQueue(firsts []*problem.Offer) (sum int) {
	q := heaps.NewQueueFunc[struct{}](problem.CompareOffers, heaps.WithCapacity(len(firsts)))
	for _, first := range firsts {
		q.Push(struct{}{}, first)
	}
	for _, best, ok := q.Peek(); ok; _, best, ok = q.Peek() {
		sum = sum*31 + best.Arrival
		if best.Next != nil {
			q.Replace(struct{}{}, best.Next)
		} else {
			q.Pop()
		}
	}
	return sum
}

func takeFromIndexed(firsts []*problem.Offer) (sum int) {
	q := heaps.NewIndexedFunc[struct{}](problem.CompareOffers, heaps.WithCapacity(len(firsts)))
	for _, first := range firsts {
		q.Push(struct{}{}, first)
	}
	for _, best, ok := q.Peek(); ok; _, best, ok = q.Peek() {
		sum = sum*31 + best.Arrival
		if best.Next != nil {
			q.Update(q.First(), best.Next)
		} else {
			q.Pop()
		}
	}
	return sum
}
