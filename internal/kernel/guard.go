package kernel

// A guard keeps the user's code from changing a heap under its own feet.
type guard struct {
	version uint64 // counts changes, so that iterators can see one
	locked  bool   // a change is waiting on the comparator
}

// change starts a change to the heap.
func (g *guard) change() {
	if g.locked {
		panic("heaps: the comparator changed the heap that called it")
	}
	g.version++
}

// lock starts a change that refuses all others until unlock.
func (g *guard) lock() {
	g.change()
	g.locked = true
}

func (g *guard) unlock() { g.locked = false }

// matches asks del about p, and panics if del changes the heap.
func matches[P any](g *guard, del func(P) bool, p P) bool {
	version := g.version
	match := del(p)
	if g.version != version {
		panic("heaps: the predicate of DeleteFunc changed the heap")
	}
	return match
}

// guarded wraps a kernel whose comparator is the user's code. It refuses
// re-entry, and after a panic puts back the entry that was on its way out.
type guarded[V, P any] struct{ Kernel[V, P] }

func (g guarded[V, P]) leads(a *Array[V, P], p P) bool {
	a.lock()
	defer a.unlock()
	return g.Kernel.leads(a, p)
}

//go:noinline
func (g guarded[V, P]) pusher() pushFunc[V, P] {
	push := g.Kernel.pusher()
	return func(a *Array[V, P], value V, p P) {
		a.lock()
		defer func() {
			if a.locked {
				a.rescue()
			}
		}()
		push(a, value, p)
		a.unlock()
	}
}

//go:noinline
func (g guarded[V, P]) popper() popFunc[V, P] {
	pop := g.Kernel.popper()
	return func(a *Array[V, P]) (V, P, bool) {
		top, ok := a.Peek()
		if !ok {
			return top.Value, top.Priority, false
		}
		a.lock()
		defer func() {
			if a.locked {
				a.rescue(top)
			}
		}()
		pop(a)
		a.unlock()
		return top.Value, top.Priority, true
	}
}

func (g guarded[V, P]) replace(a *Array[V, P], e Entry[V, P]) {
	top := a.Items[a.Top]
	a.lock()
	defer func() {
		if a.locked {
			a.rescue(top)
		}
	}()
	g.Kernel.replace(a, e)
	a.unlock()
}

// rescue runs while a comparator's panic unwinds. It adds the entries that
// would be lost, and tries to restore the order. Should the comparator panic
// again, the heap stays whole but unordered, and the first panic goes on.
func (a *Array[V, P]) rescue(outside ...Entry[V, P]) {
	a.locked = true
	defer func() {
		_ = recover()
		a.unlock()
	}()
	a.Items = append(a.Items, outside...)
	a.Kernel.rebuild(a)
}
