package winners

import (
	"cmp"
	"reflect"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
)

// An Entry is what a slot holds. The label comes first so that an empty one takes no room. A vacant
// slot holds the zero Entry.
type Entry[V, P, L any] struct {
	Label    L
	Value    V
	Priority P
}

// A Queue holds entries in slots. Equal priorities leave in the order of their arrival. The zero
// Queue is empty, and must not be added to.
//
// What is not a push or a pop is a function and not a method, because Go compiles every method
// twice over, used or not.
type Queue[V, P, L any] struct {
	Entries []Entry[V, P, L] // by slot, as many as there is room for
	order   order.Func[P]    // has no comparator for a number
	Made    bool             // a constructor has run
	touch   bool             // priorities are small enough to prefetch
	tournament
}

// An End is where entries leave.
type End bool

// The two ends. Only a Queue with BothEnds has a Last.
const (
	First End = false
	Last  End = true
)

// InitOrdered gives a zero Queue the order of [cmp.Compare], or if flip is 1 its reverse.
func InitOrdered[V any, P cmp.Ordered, L any](q *Queue[V, P, L], flip int, bothEnds bool) {
	if reflect.TypeFor[P]().Kind() == reflect.String {
		q.order.Compare = lessOrZero[P]()
	}
	InitFunc(q, q.order.Compare, flip, bothEnds)
}

// lessOrZero returns a comparator for strings. It compares them once, where cmp.Compare may twice.
//
//go:noinline
func lessOrZero[P cmp.Ordered]() func(a, b P) int {
	return func(a, b P) int { return -order.Bit(a < b) }
}

// InitFunc gives a zero Queue the order of compare, which is nil for a number.
func InitFunc[V, P, L any](q *Queue[V, P, L], compare func(a, b P) int, flip int, bothEnds bool) {
	q.order, q.Made, q.BothEnds = order.Func[P]{Compare: compare, Flip: flip}, true, bothEnds
	q.invert, q.stamp, q.first.shift = uint64(flip-1), firstStamp, fourWay
	if compare != nil {
		q.first.shift, q.touch = twoWay, prefetch.Worthwhile(int(reflect.TypeFor[P]().Size()))
	}
}

// Winner returns the slot of the entry at an end, of a Queue that is not empty.
func (q *Queue[V, P, L]) Winner(end End) int {
	t := &q.first
	if end == Last {
		t = q.last
	}
	if t.shift == twoWay {
		return slotOf(t.tags[t.root])
	}
	return slotOf(t.groups[t.root/4][t.root%4].tag)
}

// Peek returns the entry at an end, if there is one.
func (q *Queue[V, P, L]) Peek(end End) (v V, p P, ok bool) {
	if q.Len == 0 {
		return v, p, false
	}
	e := &q.Entries[q.Winner(end)]
	return e.Value, e.Priority, true
}

// Add adds an entry, and returns its slot.
func (q *Queue[V, P, L]) Add(label L, v V, p P) (slot int) {
	inline.Call(func() {
		if q.Len == len(q.Entries) {
			makeRoom(q, 1)
		}
		if q.order.Compare == nil {
			slot = q.add(p)
		} else {
			slot = play(q, newcomer, true, p)
		}
		q.Entries[slot] = Entry[V, P, L]{label, v, p}
	})
	return slot
}

// Set gives p to the entry in a slot, as a new arrival.
func (q *Queue[V, P, L]) Set(slot int, p P) {
	inline.Call(func() {
		if q.order.Compare == nil {
			q.set(slot, p)
		} else {
			play(q, slot, true, p)
		}
		q.Entries[slot].Priority = p
	})
}

// Promote is Set, but only if p leaves strictly before the slot's priority.
func (q *Queue[V, P, L]) Promote(slot int, p P) (promoted bool) {
	inline.Call(func() {
		if q.order.Compare == nil {
			promoted = q.promote(slot, p)
		} else if promoted = precedes(q, p, slot); promoted {
			play(q, slot, true, p)
		}
		if promoted {
			q.Entries[slot].Priority = p
		}
	})
	return promoted
}

// Take removes and returns the entry in a slot.
func (q *Queue[V, P, L]) Take(slot int) (label L, v V, p P) {
	inline.Call(func() {
		if q.order.Compare == nil {
			q.remove(slot)
		} else {
			play(q, slot, false, p)
		}
		e := &q.Entries[slot]
		label, v, p, *e = e.Label, e.Value, e.Priority, Entry[V, P, L]{}
	})
	return label, v, p
}

// Pop removes and returns the entry at an end, if there is one.
func Pop[V, P, L any](q *Queue[V, P, L], end End) (v V, p P, ok bool) {
	if ok = q.Len > 0; ok {
		_, v, p = q.Take(q.Winner(end))
	}
	return v, p, ok
}

// Replace pops from an end, if it can, and then adds an entry.
func Replace[V, P, L any](q *Queue[V, P, L], end End, v V, p P) (oldV V, oldP P, ok bool) {
	if q.Len == 0 {
		q.Add(*new(L), v, p)
		return oldV, oldP, false
	}
	slot := q.Winner(end)
	oldV, oldP = q.Entries[slot].Value, q.Entries[slot].Priority
	q.Set(slot, p)
	q.Entries[slot].Value = v
	return oldV, oldP, true
}

// PushPop adds an entry, and then pops from an end.
func PushPop[V, P, L any](q *Queue[V, P, L], end End, v V, p P) (V, P) {
	if q.Len > 0 && precedes(q, p, q.Winner(end)) == (end == Last) {
		v, p, _ = Replace(q, end, v, p)
	}
	return v, p
}

// precedes reports whether p leaves strictly before the priority in a slot.
func precedes[V, P, L any](q *Queue[V, P, L], p P, slot int) bool {
	if q.order.Compare == nil {
		return q.precedes(p, slot)
	}
	version := q.Guard.Begin()
	before := q.order.Before(p, q.Entries[slot].Priority)
	q.Guard.End(version)
	return before
}
