package array

import (
	"github.com/heaps/heaps/internal/inline"
)

// The operations on one entry. Each is the engine's method of the same name, with the lock if the
// heap needs it, and counts its change. Each compiles into its caller, so a heap with no comparator
// reaches its engine in one call, with no defer.

// Push adds an entry with priority p, and returns its position. The caller must store its value.
func Push[V, P any](h *Heap[V, P], p P) (position int) {
	inline.Inner(func() {
		if g := &h.Core.Guard; g.IsFree() {
			g.Change()
			position = h.Engine.Push(p)
		} else {
			position = lockedPush(h, p)
		}
	})
	return position
}

// Pop drops the first entry, which must be there. It has a type parameter so that it inlines in any
// package.
func Pop[H ~*Untyped](heap H) {
	inline.Inner(func() {
		h := (*Untyped)(heap)
		if g := &h.Core.Guard; g.IsFree() {
			g.Change()
			h.engine.Pop()
		} else {
			lockedPop(h)
		}
	})
}

// Replace is Pop and then Push.
func Replace[V, P any](h *Heap[V, P], p P) (position int) {
	inline.Inner(func() {
		if g := &h.Core.Guard; g.IsFree() {
			g.Change()
			position = h.Engine.Replace(p)
		} else {
			position = lockedReplace(h, p)
		}
	})
	return position
}

// Precedes reports whether p leaves strictly before q, as PushPop must ask.
func Precedes[V, P any](h *Heap[V, P], p, q P) (precedes bool) {
	inline.Inner(func() {
		if h.Core.Guard.IsFree() {
			precedes = h.Engine.Precedes(p, q)
		} else {
			precedes = lockedPrecedes(h, p, q)
		}
	})
	return precedes
}

// A push or a Replace counts its change last, so that an iteration goes on if the comparator
// rejects the new entry. A pop counts it first, since it may move entries before the comparator
// panics.

func lockedPush[V, P any](h *Heap[V, P], p P) int {
	g := &h.Core.Guard
	g.Acquire()
	defer g.Release()
	position := h.Engine.Push(p)
	g.Change()
	return position
}

func lockedPop(h *Untyped) {
	g := &h.Core.Guard
	g.Acquire()
	defer g.Release()
	g.Change()
	h.engine.Pop()
}

func lockedReplace[V, P any](h *Heap[V, P], p P) int {
	g := &h.Core.Guard
	g.Acquire()
	defer g.Release()
	position := h.Engine.Replace(p)
	g.Change()
	return position
}

func lockedPrecedes[V, P any](h *Heap[V, P], p, q P) bool {
	g := &h.Core.Guard
	g.Acquire()
	defer g.Release()
	return h.Engine.Precedes(p, q)
}
