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
	store[V, P, L]
	tournament
}

// A store is the part of a Queue that has type parameters.
type store[V, P, L any] struct {
	Entries []Entry[V, P, L] // by slot, as many as there is room for
	order   order.Func[P]    // has no comparator for a number
}

// MaxLen keeps the places of a tree within 32 bits, and on a 32-bit machine its storage
// within memory.
const MaxLen = min(1<<30, math.MaxInt/32+1)

// A tournament is the part of a Queue that has no type parameter. It hands out slots and stamps,
// and keeps a tree for each end.
type tournament struct {
	Guard    guard.Guard
	Len      int     // the number of entries
	vacant   []int32 // the vacant slots within the extent; its capacity is the queue's
	stamp    uint32  // for the next arrival, or 0 if the stamps have run out
	Made     bool    // a constructor has run
	BothEnds bool
	touch    bool        // priorities are small enough to prefetch
	trees    [2][]uint64 // by end; levels.go says how they are stored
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
	o := order.Func[P]{Flip: flip}
	if reflect.TypeFor[P]().Kind() == reflect.String {
		o.Compare = func(a, b P) int { return -order.Bit(a < b) } // cmp.Compare may compare them twice
	}
	start(q, o, bothEnds, capacity)
}

// InitFunc gives a zero Queue the order of the user's comparator, and room.
func InitFunc[V, P, L any](q *Queue[V, P, L], o order.Func[P], bothEnds bool, capacity int) {
	q.Guard = guard.New(true)
	start(q, o, bothEnds, capacity)
}

func start[V, P, L any](q *Queue[V, P, L], o order.Func[P], bothEnds bool, capacity int) {
	q.order = o
	q.Made = true
	q.BothEnds = bothEnds
	q.stamp = firstStamp
	if isNumeric(q) {
		q.form = keyForm
	} else {
		q.form = tagForm
		q.touch = prefetch.Worthwhile(sizing.Size((*P)(nil)))
	}
	Grow(q, "WithCapacity", capacity)
}

// isNumeric reports whether the priorities are numbers. The trees are then keyTrees, and otherwise
// tagTrees.
func isNumeric[V, P, L any](q *Queue[V, P, L]) bool { return q.order.Compare == nil }

// Winner returns the slot of the entry at an end, of a Queue that is not empty.
func (q *Queue[V, P, L]) Winner(end End) int { return slotOf(q.trees[end][q.root]) }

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
		if isNumeric(q) {
			slot = q.addKey(p, q.order.Flip)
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
		if isNumeric(q) {
			q.setKey(slot, p, q.order.Flip)
		} else {
			play(q, slot, true, p)
		}
		q.Entries[slot].Priority = p
	})
}

// Promote is Set, but only if p leaves strictly before the slot's priority.
func (q *Queue[V, P, L]) Promote(slot int, p P) (promoted bool) {
	inline.Call(func() {
		if isNumeric(q) {
			promoted = q.promoteKey(slot, p, q.order.Flip)
		} else if precedes(q, p, slot) {
			play(q, slot, true, p)
			promoted = true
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
		if isNumeric(q) {
			q.removeKey(slot)
		} else {
			play(q, slot, false, p)
		}
		e := &q.Entries[slot]
		label, v, p = e.Label, e.Value, e.Priority
		*e = Entry[V, P, L]{}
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
	if isNumeric(q) {
		return q.keyPrecedes(slot, p, q.order.Flip)
	}
	if !q.Guard.IsFree() {
		q.Guard.Acquire()
		defer q.Guard.Release()
	}
	return q.order.Before(p, q.Entries[slot].Priority)
}

// Extent returns the number of slots in use: the greatest Len since it was last 0, or packed.
func (t *tournament) Extent() int { return t.Len + len(t.vacant) }

// ends returns the number of trees.
func (t *tournament) ends() End { return 1 + order.Bit(t.BothEnds) }

// vacancy returns the slot that the next entry will take. There must be room.
func (t *tournament) vacancy() int {
	if len(t.vacant) == 0 {
		t.addSlot()
	}
	return int(t.vacant[len(t.vacant)-1])
}

// addSlot adds a vacant slot to the extent, and if need be puts a new root above the old one.
func (t *tournament) addSlot() {
	t.vacant = t.vacant[:1]
	t.vacant[0] = int32(t.Len)
	if t.above(t.height, t.Len+1) > 1 {
		for end := range t.ends() {
			copy(t.matchesAbove(end, t.height+1, 1), t.matchesAbove(end, t.height, 1))
		}
		t.setHeight(t.height + 1)
	}
}

// occupy counts an entry that has taken the slot that vacancy gave.
func (t *tournament) occupy() {
	t.vacant = t.vacant[:len(t.vacant)-1]
	t.Len++
}

// release lists as vacant the slot of an entry that has left.
func (t *tournament) release(slot int) {
	inline.Call(func() {
		n := len(t.vacant)
		t.vacant = t.vacant[:n+1]
		t.vacant[n] = int32(slot)
		t.Len--
		if t.Len == 0 {
			t.restart()
		}
	})
}

// restart makes a tournament whose nodes are all vacant like a new one, and keeps its storage.
//
//go:noinline
func (t *tournament) restart() {
	t.Len = 0
	t.vacant = t.vacant[:0]
	t.stamp = firstStamp
	t.setHeight(1)
}
