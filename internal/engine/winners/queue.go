package winners

import (
	"cmp"
	"math"
	"reflect"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sizing"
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
// Much that could be a method is a function, to keep executables small: see package inline.
type Queue[V, P, L any] struct {
	Entries []Entry[V, P, L] // by slot, as many as there is room for
	order   order.Func[P]    // has no comparator for a number
	tournament
}

// MaxLen keeps the places of a tree within 32 bits, and on a 32-bit machine its storage
// within memory.
const MaxLen = min(1<<30, math.MaxInt/32+1)

// A tournament is the part of a Queue that has no type parameter. It hands out slots and stamps,
// and keeps a tree for each end.
type tournament struct {
	Guard     guard.Guard
	Len       int     // the number of entries
	vacant    []int32 // the vacant slots within the extent; its capacity is the queue's
	stamp     uint32  // for the next arrival, or 0 if the stamps have run out
	Made      bool    // a constructor has run
	BothEnds  bool
	isNumeric bool       // the trees are keyTrees, and not tagTrees
	touch     bool       // priorities are small enough to prefetch
	keyTrees  [2]keyTree // by end
	tagTrees  [2]tagTree // by end
	levels
}

// An End is where entries leave.
type End = order.End

// The two ends. Only a Queue with BothEnds has a Last.
const (
	First = order.First
	Last  = order.Last
)

// InitOrdered gives a zero Queue the order of [cmp.Compare], or if flip is 1 its reverse, and room.
func InitOrdered[V any, P cmp.Ordered, L any](q *Queue[V, P, L], flip int, bothEnds bool, capacity int) {
	q.order.Flip = flip
	q.isNumeric = reflect.TypeFor[P]().Kind() != reflect.String
	if !q.isNumeric {
		q.order.Compare = func(a, b P) int { return -order.Bit(a < b) } // cmp.Compare might read them twice
	}
	start(q, bothEnds, capacity)
}

// InitFunc gives a zero Queue the order of the user's comparator, and room.
func InitFunc[V, P, L any](q *Queue[V, P, L], o order.Func[P], bothEnds bool, capacity int) {
	q.order = o
	q.Guard = guard.New(true)
	start(q, bothEnds, capacity)
}

func start[V, P, L any](q *Queue[V, P, L], bothEnds bool, capacity int) {
	q.Made = true
	q.BothEnds = bothEnds
	q.stamp = firstStamp
	if q.isNumeric {
		q.shift = keyShift
	} else {
		q.shift = tagShift
		q.touch = prefetch.Worthwhile(sizing.Size((*P)(nil)))
	}
	Grow(q, "WithCapacity", capacity)
}

// Winner returns the slot of the entry at an end, of a Queue that is not empty.
func (q *Queue[V, P, L]) Winner(end End) int {
	if q.isNumeric {
		return slotOf(q.keyTrees[end][q.root/4][0].tag)
	}
	return slotOf(q.tagTrees[end].nodes[q.root])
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
	inline.Inner(func() {
		if q.Len == len(q.Entries) {
			makeRoom(q, 1)
		}
		if q.isNumeric {
			slot = q.addKey(p, q.order.Flip)
		} else {
			slot = putTagLocked(q, newcomer, p)
		}
		q.Entries[slot] = Entry[V, P, L]{label, v, p}
		q.Guard.Change()
	})
	return slot
}

// Set gives p to the entry in a slot, as a new arrival.
func (q *Queue[V, P, L]) Set(slot int, p P) {
	inline.Inner(func() {
		if q.isNumeric {
			q.setKey(slot, p, q.order.Flip)
		} else {
			putTagLocked(q, slot, p)
		}
		q.Entries[slot].Priority = p
		q.Guard.Change()
	})
}

// Promote is Set, but only if p leaves strictly before the slot's priority.
func (q *Queue[V, P, L]) Promote(slot int, p P) (promoted bool) {
	if q.isNumeric {
		promoted = q.promoteKey(slot, p, q.order.Flip)
	} else if compareLocked(q, p, slot) {
		putTagLocked(q, slot, p)
		promoted = true
	}
	if promoted {
		q.Entries[slot].Priority = p
		q.Guard.Change()
	}
	return promoted
}

// Take removes and returns the entry in a slot.
func (q *Queue[V, P, L]) Take(slot int) (label L, v V, p P) {
	inline.Inner(func() {
		if q.isNumeric {
			q.removeKey(slot)
		} else {
			removeTagLocked(q, slot)
		}
		e := &q.Entries[slot]
		label, v, p = e.Label, e.Value, e.Priority
		*e = Entry[V, P, L]{}
		q.Guard.Change()
	})
	return label, v, p
}

// Push is Add for entries that have no label.
func Push[V, P any](q *Queue[V, P, struct{}], v V, p P) { q.Add(struct{}{}, v, p) }

// Pop removes and returns the entry at an end, if there is one.
func Pop[V, P, L any](q *Queue[V, P, L], end End) (v V, p P, ok bool) {
	if q.Len == 0 {
		return v, p, false
	}
	_, v, p = q.Take(q.Winner(end))
	return v, p, true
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
	if q.isNumeric {
		return q.keyPrecedes(slot, p, q.order.Flip)
	}
	return compareLocked(q, p, slot)
}

// ends returns the number of trees.
func (t *tournament) ends() End { return 1 + order.Bit(t.BothEnds) }
