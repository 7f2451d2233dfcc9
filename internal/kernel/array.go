package kernel

import "slices"

// An Array is a heap stored in one slice. The zero Array is empty and has no
// kernel.
type Array[V, P any] struct {
	Items []Entry[V, P] // the spare capacity is zeroed
	Top   int           // index of the entry that leaves next
	Push  pushFunc[V, P]
	Pop   popFunc[V, P]
	guard

	Shift uint // log2 of the outer k

	// Depth 2 only; see layered.go.
	Tail    int      // index at which the tail starts
	limit   int      // a push below this length needs only the tail; 0 if unknown
	Ordered int      // Items[Tail:Ordered] is a binary heap
	Claims  []uint16 // for each slot of an inner group, the child that it owns

	prefetcher

	Layers []Layer // recursive.go only; the outermost is first

	Kernel Kernel[V, P]
	Order  Order[V, P]
}

// A Kernel keeps an Array in order.
//
// Whenever a kernel compares, Items holds each entry once; but Pop and replace
// overwrite the top entry before their first comparison. [guarded] relies on
// both.
type Kernel[V, P any] interface {
	// pusher and popper return closures, because a generic method behind an
	// interface is reached through one more call. They are marked noinline: when
	// the compiler inlines a closure's maker, it inlines nothing in the closure.
	pusher() pushFunc[V, P]
	popper() popFunc[V, P]
	// replace puts e in place of the top entry, which must exist.
	replace(a *Array[V, P], e Entry[V, P])
	// leads reports whether the top entry leaves strictly before p.
	leads(a *Array[V, P], p P) bool
	// rebuild orders any Items in O(n). It sets up the kernel's own records
	// before its first comparison.
	rebuild(a *Array[V, P])
	// reserve makes room in the kernel's own records for n entries in all.
	reserve(a *Array[V, P], n int)
	// successors appends the indexes that hang directly from index i. Every
	// index but Top hangs from exactly one, which it does not precede.
	successors(a *Array[V, P], i int, to []int) []int
}

type (
	pushFunc[V, P any] func(a *Array[V, P], value V, p P)
	popFunc[V, P any]  func(a *Array[V, P]) (V, P, bool)
)

// NewBinary returns an array binary heap.
func NewBinary[V, P any](order Order[V, P], capacity int) Array[V, P] {
	return newArray(order, order.binary, 1, capacity)
}

// NewLayered returns a layered heap of depth 2 on the tuned kernel. An arity
// of 0 selects the paper's k.
func NewLayered[V, P any](order Order[V, P], arity, capacity int) Array[V, P] {
	if arity == 0 {
		arity = MinArity // the paper's k, at every size that fits in memory
	}
	return newArray(order, order.layered, log2(arity), capacity)
}

func newArray[V, P any](order Order[V, P], k Kernel[V, P], shift uint, capacity int) Array[V, P] {
	if order.callsOut {
		k = guarded[V, P]{k}
	}
	a := Array[V, P]{Push: k.pusher(), Pop: k.popper(), Kernel: k, Shift: shift, prefetcher: newPrefetcher[Entry[V, P]](), Order: order}
	a.Grow(capacity)
	return a
}

// Arity returns the outer k. The mask spares the shift a range check.
func (a *Array[V, P]) Arity() int { return 1 << (a.Shift & 31) }

// Peek returns the top entry.
func (a *Array[V, P]) Peek() (top Entry[V, P], ok bool) {
	if len(a.Items) == 0 {
		return top, false
	}
	return a.Items[a.Top], true
}

// PushPop pushes e and then pops. On a tie e itself comes back.
func (a *Array[V, P]) PushPop(e Entry[V, P]) Entry[V, P] {
	if len(a.Items) == 0 || !a.Kernel.leads(a, e.Priority) {
		a.change()
		return e
	}
	top := a.Items[a.Top]
	a.Kernel.replace(a, e)
	return top
}

// Replace pops, if it can, and then pushes e.
func (a *Array[V, P]) Replace(e Entry[V, P]) (Entry[V, P], bool) {
	top, ok := a.Peek()
	if ok {
		a.Kernel.replace(a, e)
	} else {
		a.Push(a, e.Value, e.Priority)
	}
	return top, ok
}

// add appends e to Items.
func (a *Array[V, P]) add(e Entry[V, P]) {
	a.makeRoom(1)
	a.Items = append(a.Items, e)
}

// makeRoom ensures room for n more entries, by doubling. Left to itself, append
// grows a large slice by a quarter, which triples the time of a push.
func (a *Array[V, P]) makeRoom(n int) {
	if held := len(a.Items); held+n > cap(a.Items) {
		a.Items = append(make([]Entry[V, P], 0, max(held+n, 2*held, 2*a.perLine)), a.Items...)
	}
}

// takeLast removes the entry at the end of Items.
func (a *Array[V, P]) takeLast() Entry[V, P] {
	last := len(a.Items) - 1
	e := a.Items[last]
	a.Items[last] = Entry[V, P]{}
	a.Items = a.Items[:last]
	return e
}

// Clear removes every entry and keeps the storage.
func (a *Array[V, P]) Clear() {
	a.change()
	if len(a.Items) > 0 {
		clear(a.Items)
		a.Items = a.Items[:0]
		a.Kernel.rebuild(a)
	}
}

// Grow makes room for n more entries.
func (a *Array[V, P]) Grow(n int) {
	a.change()
	CheckRoom[Entry[V, P]]("Grow", len(a.Items), n)
	a.Items = slices.Grow(a.Items, n)
	a.Kernel.reserve(a, len(a.Items)+n)
}

// Shrink gives back the spare storage.
func (a *Array[V, P]) Shrink() {
	a.change()
	if cap(a.Items) > len(a.Items) {
		a.copyStorage()
	}
}

// Clone returns an independent copy.
func (a *Array[V, P]) Clone() Array[V, P] {
	c := *a
	c.guard = guard{}
	c.copyStorage()
	return c
}

// copyStorage moves a into new slices with no spare capacity.
func (a *Array[V, P]) copyStorage() {
	a.Items, a.Claims, a.Layers = exactCopy(a.Items), exactCopy(a.Claims), exactCopy(a.Layers)
	for i := range a.Layers {
		l := &a.Layers[i]
		owners := l.ownerSlots(len(a.Items))
		l.Claims, l.Holders = exactCopy(l.Claims[:owners]), exactCopy(l.Holders[:owners])
	}
}

func exactCopy[E any](s []E) []E {
	return append(make([]E, 0, len(s)), s...)
}
