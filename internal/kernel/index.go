package kernel

import "maps"

// An Index is a binary heap whose entries can be found by key. Each key has a
// slot that stays put while its entry moves, so a sift writes to Slots and
// never to the map.
//
// Every operation makes all its comparisons before its first write.
type Index[K comparable, P any] struct {
	Heap   []Entry[int, P] // Value is the key's slot
	Slots  []Slot[K]
	Free   []int // the vacant slots
	SlotOf map[K]int
	Order  Order[int, P]
	guard
	capacity int // the room asked for, which is never given back
}

// A Slot holds a key and the position of its entry in the heap.
type Slot[K any] struct {
	Key K
	At  int
}

// Vacant is the position in a slot that holds no key.
const Vacant = -1

// smallIndex is the number of slots that are not worth giving back.
const smallIndex = 64

// A placer is an order that can find a priority's place in a binary heap.
type placer[V, P any] interface {
	place(heap []Entry[V, P], slot int, p P) int
}

// NewIndex returns an empty Index.
func NewIndex[K comparable, P any](order Order[int, P], capacity int) Index[K, P] {
	x := Index[K, P]{Order: order, capacity: capacity}
	x.repack()
	return x
}

// Get returns the priority of key.
func (x *Index[K, P]) Get(key K) (p P, ok bool) {
	slot, ok := x.SlotOf[key]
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
	slot, held := x.SlotOf[key]
	from := len(x.Heap)
	if held {
		from = x.Slots[slot].At
	}
	to := x.place(x.Heap, from, p)
	if !held {
		slot = x.occupy(key)
		x.Heap = append(x.Heap, Entry[int, P]{})
	}
	x.move(Entry[int, P]{slot, p}, from, to)
}

// Delete removes key and returns its priority.
func (x *Index[K, P]) Delete(key K) (p P, ok bool) {
	slot, ok := x.SlotOf[key]
	if !ok {
		return p, false
	}
	_, p = x.remove(x.Slots[slot].At)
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
	x.change()
	if x.Order.callsOut {
		x.lock()
		defer x.unlock()
	}
	return x.Order.placer.place(heap, from, p)
}

// move fills the hole at position from. It puts e at position to, an ancestor
// or a descendant, and shifts the entries between.
func (x *Index[K, P]) move(e Entry[int, P], from, to int) {
	heap, slots := x.Heap, x.Slots
	for ; from > to; from = parent(from) {
		heap[from] = heap[parent(from)]
		slots[heap[from].Value].At = from
	}
	for ; to > from; to = parent(to) {
		slots[e.Value].At = to
		e, heap[to] = heap[to], e
	}
	heap[to], slots[e.Value].At = e, to
}

// occupy gives key a slot.
func (x *Index[K, P]) occupy(key K) int {
	slot := len(x.Slots)
	if last := len(x.Free) - 1; last >= 0 {
		slot, x.Free = x.Free[last], x.Free[:last]
		x.Slots[slot].Key = key
	} else {
		x.Slots = append(x.Slots, Slot[K]{Key: key})
	}
	x.SlotOf[key] = slot
	return slot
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

	key := x.Slots[gone.Value].Key
	delete(x.SlotOf, key)
	x.Slots[gone.Value] = Slot[K]{At: Vacant}
	x.Free = append(x.Free, gone.Value)
	if x.oversized() {
		x.repack()
	}
	return key, gone.Priority
}

// oversized reports whether over three quarters of the storage is spare. The
// removals that led there pay for a repack.
func (x *Index[K, P]) oversized() bool {
	return len(x.Heap) < len(x.Slots)/4 && len(x.Slots) > max(x.capacity, smallIndex)
}

// repack moves to storage that fits. A Go map never shrinks, so it is replaced too.
func (x *Index[K, P]) repack() {
	room := max(len(x.Heap), x.capacity)
	heap, slots, slotOf := make([]Entry[int, P], len(x.Heap), room), make([]Slot[K], len(x.Heap), room), make(map[K]int, room)
	for i, e := range x.Heap {
		key := x.Slots[e.Value].Key
		heap[i], slots[i], slotOf[key] = Entry[int, P]{i, e.Priority}, Slot[K]{key, i}, i
	}
	x.Heap, x.Slots, x.SlotOf, x.Free = heap, slots, slotOf, make([]int, 0, x.capacity)
}

// Clear removes every key.
func (x *Index[K, P]) Clear() {
	x.change()
	clear(x.Heap)
	x.Heap = x.Heap[:0]
	if x.oversized() {
		x.repack()
		return
	}
	for slot := range x.Slots {
		x.Slots[slot] = Slot[K]{At: Vacant}
	}
	clear(x.SlotOf)
	x.Slots, x.Free = x.Slots[:0], x.Free[:0]
}

// Clone returns an independent copy.
func (x *Index[K, P]) Clone() Index[K, P] {
	return Index[K, P]{
		Heap: exactCopy(x.Heap), Slots: exactCopy(x.Slots), Free: exactCopy(x.Free),
		SlotOf: maps.Clone(x.SlotOf), Order: x.Order, capacity: x.capacity,
	}
}

// All yields the keys as a range over a map does. It walks the slots that were
// there at the start, which a repack leaves as they were, and asks for each key anew.
func (x *Index[K, P]) All(yield func(K, P) bool) {
	for _, slot := range x.Slots {
		if slot.At == Vacant {
			continue
		}
		if p, ok := x.Get(slot.Key); ok && !yield(slot.Key, p) {
			return
		}
	}
}
