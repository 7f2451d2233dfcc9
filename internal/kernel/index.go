package kernel

import "hash/maphash"

// An Index is a binary heap whose entries can be found by key. Each key has a
// slot that stays put while its entry moves, so a sift hashes nothing.
//
// Every operation makes all its comparisons before its first write.
type Index[K comparable, P any] struct {
	Heap     []Entry[int, P] // Value is the key's slot
	Table[K]                 // At is the position in Heap
	Order    Order[int, P]
	guard
	capacity int // the room asked for, which is never given back
}

// smallIndex is the room for keys that is not worth giving back.
const smallIndex = 64

// A placer is an order that can find a priority's place in a binary heap.
type placer[V, P any] interface {
	place(heap []Entry[V, P], slot int, p P) int
}

// NewIndex returns an empty Index.
func NewIndex[K comparable, P any](order Order[int, P], capacity int) Index[K, P] {
	x := Index[K, P]{Table: Table[K]{seed: maphash.MakeSeed()}, Order: order, capacity: capacity}
	x.repack()
	return x
}

// Get returns the priority of key.
func (x *Index[K, P]) Get(key K) (p P, ok bool) {
	slot, _, ok := x.Find(key)
	if !ok {
		return p, false
	}
	return x.Heap[x.Slots[slot].At].Priority, true
}

// Peek returns the first key and its priority.
func (x *Index[K, P]) Peek() (key K, p P, ok bool) {
	if len(x.Heap) == 0 {
		return key, p, false
	}
	return x.Slots[x.Heap[0].Value].Key, x.Heap[0].Priority, true
}

// Set adds key, or changes its priority.
func (x *Index[K, P]) Set(key K, p P) {
	if key != key {
		panic("heaps: Set with a key that is not equal to itself, such as NaN")
	}
	slot, hash, held := x.Find(key)
	from := len(x.Heap)
	if held {
		from = int(x.Slots[slot].At)
	}
	to := x.place(x.Heap, from, p)
	if !held {
		slot = x.add(key, hash)
		x.Heap = append(x.Heap, Entry[int, P]{})
	}
	x.move(Entry[int, P]{slot, p}, from, to)
}

// Delete removes key and returns its priority.
func (x *Index[K, P]) Delete(key K) (p P, ok bool) {
	slot, _, ok := x.Find(key)
	if !ok {
		return p, false
	}
	_, p = x.remove(int(x.Slots[slot].At))
	return p, true
}

// Pop removes the first key.
func (x *Index[K, P]) Pop() (key K, p P, ok bool) {
	if len(x.Heap) == 0 {
		return key, p, false
	}
	key, p = x.remove(0)
	return key, p, true
}

// place starts a change, and makes its comparisons.
func (x *Index[K, P]) place(heap []Entry[int, P], from int, p P) int {
	if x.Order.callsOut {
		return x.placeLocked(heap, from, p)
	}
	x.change()
	return x.Order.placer.place(heap, from, p)
}

func (x *Index[K, P]) placeLocked(heap []Entry[int, P], from int, p P) int {
	x.lock()
	defer x.unlock()
	return x.Order.placer.place(heap, from, p)
}

// move fills the hole at position from. It puts e at position to, an ancestor
// or a descendant, and shifts the entries between.
func (x *Index[K, P]) move(e Entry[int, P], from, to int) {
	heap, slots := x.Heap, x.Slots
	for ; from > to; from = parent(from) {
		heap[from] = heap[parent(from)]
		slots[heap[from].Value].At = int32(from)
	}
	for ; to > from; to = parent(to) {
		slots[e.Value].At = int32(to)
		e, heap[to] = heap[to], e
	}
	heap[to], slots[e.Value].At = e, int32(to)
}

func (x *Index[K, P]) remove(at int) (K, P) {
	last := len(x.Heap) - 1
	gone, filler := x.Heap[at], x.Heap[last]
	if at < last {
		x.move(filler, at, x.place(x.Heap[:last], at, filler.Priority))
	} else {
		x.change()
	}
	x.Heap[last] = Entry[int, P]{}
	x.Heap = x.Heap[:last]
	key := x.vacate(gone.Value)
	if x.oversized() {
		x.repack()
	}
	return key, gone.Priority
}

// oversized reports whether the table could hold eight times the keys. The
// removals that led there pay for a repack.
func (x *Index[K, P]) oversized() bool {
	return len(x.Heap) < len(x.Cells)/16 && len(x.Cells) > 4*max(x.capacity, smallIndex)
}

// repack moves to storage that fits.
func (x *Index[K, P]) repack() {
	room := max(len(x.Heap), x.capacity)
	table := newTable[K](x.seed, room)
	heap := make([]Entry[int, P], len(x.Heap), room)
	for i, e := range x.Heap {
		s := x.Slots[e.Value]
		heap[i] = Entry[int, P]{table.add(s.Key, s.Hash), e.Priority}
		table.Slots[i].At = s.At
	}
	x.Heap, x.Table = heap, table
}

// Clear removes every key.
func (x *Index[K, P]) Clear() {
	x.change()
	clear(x.Heap)
	x.Heap = x.Heap[:0]
	if x.oversized() {
		x.repack()
	} else {
		x.clear()
	}
}

// Clone returns an independent copy.
func (x *Index[K, P]) Clone() Index[K, P] {
	return Index[K, P]{Heap: exactCopy(x.Heap), Table: x.clone(), Order: x.Order, capacity: x.capacity}
}

// All yields the keys as a range over a map does. It walks the slots that were
// there at the start, which a repack leaves as they were, and asks for each key anew.
func (x *Index[K, P]) All(yield func(K, P) bool) {
	for _, slot := range x.Slots {
		if slot.Hash == 0 {
			continue
		}
		if p, ok := x.Get(slot.Key); ok && !yield(slot.Key, p) {
			return
		}
	}
}
