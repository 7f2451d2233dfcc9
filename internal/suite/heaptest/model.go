package heaptest

import (
	"slices"

	"github.com/stretchr/testify/require"
)

// A Model runs operations on a heap and on a sorted slice, and fails the test
// when the two disagree or the heap breaks an invariant.
type Model[T any] struct {
	T       require.TestingT
	New     func() Heap[T]
	Compare func(a, b T) int // negative when a leaves first
	Key     func(int) T      // the key that stands for a number
	Choose  func(n int) int  // picks from [0, n): at random, or as a fuzzer says
	Rerank  func(v, key T) T // v with the rank of key, and its own turn among ties

	Thresholds []int // the sizes that Life aims at

	heap  Heap[T]
	want  []T
	live  []tracked[T]
	stale []Ref
	count int // the last key of a run
}

type tracked[T any] struct {
	ref   Ref
	value T
}

// Step makes one chosen operation, or a burst of pushes or pops. One that the
// heap does not offer does nothing.
func (m *Model[T]) Step() {
	if m.heap == nil {
		m.heap = m.New()
	}
	switch op := m.Choose(32); {
	case op < 7:
		m.push(m.key())
	case op < 13:
		m.pop()
	case op < 15:
		m.pushBurst()
	case op < 16:
		for range m.Choose(100) {
			m.pop()
		}
	case op < 20:
		m.replaceStep(op - 16)
	case op < 22:
		m.walkStep(op - 20)
	case op < 23:
		m.meld()
		m.updateAll()
	case op < 29:
		m.updateStep(op - 23)
	default:
		m.storageStep(op - 29)
	}
}

// Finish drains the heap.
func (m *Model[T]) Finish() {
	if m.heap != nil {
		m.same(m.want, slices.Collect(m.heap.Drain()), "Drain")
		m.removeAll()
	}
}

func (m *Model[T]) key() T { return m.Key(m.Choose(256) - 128) }

func (m *Model[T]) push(v T) {
	m.pushInBurst(v)
	m.verify()
}

// pushInBurst checks only the first element. The invariants take O(n), and wait for the burst's
// end.
func (m *Model[T]) pushInBurst(v T) {
	if h, ok := m.heap.(Updater[T]); ok && len(m.live) < 40 {
		m.live = append(m.live, tracked[T]{h.Insert(v), v})
	} else {
		m.heap.Push(v)
	}
	m.insert(v)
	m.same(m.first(), optional(m.heap.Peek()), "Peek")
}

// pushBurst pushes a rising run, a falling run, one key, or random keys. Now
// and then it is long enough to fill a rising tail.
func (m *Model[T]) pushBurst() {
	pattern, same := m.Choose(4), m.key()
	for range m.Choose(150) * (1 + m.Choose(8)/7*2) {
		m.count++
		switch pattern {
		case 0:
			m.pushInBurst(m.Key(m.count))
		case 1:
			m.pushInBurst(m.Key(-m.count))
		case 2:
			m.pushInBurst(same)
		default:
			m.pushInBurst(m.Key(m.count*7919%1009 - 500))
		}
	}
	m.verify()
}

func (m *Model[T]) pop() {
	if h, ok := m.heap.(TwoEnded[T]); ok && m.Choose(2) == 0 {
		m.takeLast(h.PopLast())
		return
	}
	got, ok := m.heap.Pop()
	m.verify(m.takeFirst(got, ok, "Pop")...)
}

func (m *Model[T]) replaceStep(op int) {
	h, ok := m.heap.(Adder[T])
	if !ok {
		return
	}
	replacer, replaces := h.(Replacer[T])
	bounder, bounds := h.(Bounder[T])
	switch v := m.key(); {
	case op == 3:
		vs := m.keys()
		h.PushAll(vs...)
		m.insert(vs...)
		m.verify()
	case op == 2 && replaces:
		got, ok := replacer.Replace(v)
		gone := m.takeFirst(got, ok, "Replace")
		m.insert(v)
		m.verify(gone...)
	case op == 2 && bounds:
		m.insert(v)
		m.takeLast(bounder.PushPopLast(v), true)
	default:
		m.insert(v)
		m.verify(m.takeFirst(h.PushPop(v), true, "PushPop")...)
	}
}

func (m *Model[T]) walkStep(op int) {
	if h, ok := m.heap.(Filter[T]); ok && op == 1 {
		m.deleteBetween(h, m.key(), m.key())
	}
	if h, ok := m.heap.(Walker[T]); ok && op == 0 {
		m.same(m.want, slices.Collect(h.Sorted()), "Sorted")
		m.verify()
	}
	if h, ok := m.heap.(Reorderer); ok && op == 0 {
		h.Reorder()
		m.verify()
	}
}

// last returns the element that should leave last, if there is one.
func (m *Model[T]) last() []T { return m.want[max(0, len(m.want)-1):] }

func (m *Model[T]) takeLast(got T, ok bool) {
	gone := optional(got, ok)
	m.same(m.last(), gone, "the last element")
	m.want = m.want[:len(m.want)-len(gone)]
	m.verify(gone...)
}

func (m *Model[T]) keys() []T {
	vs := make([]T, m.Choose(3)*m.Choose(40))
	for i := range vs {
		vs[i] = m.key()
	}
	return vs
}

func (m *Model[T]) deleteBetween(h Filter[T], from, to T) {
	between := func(v T) bool { return (m.Compare(v, from) >= 0) == (m.Compare(v, to) <= 0) }
	gone := slices.DeleteFunc(slices.Clone(m.want), func(v T) bool { return !between(v) })
	require.Equal(m.T, len(gone), h.DeleteFunc(between), "DeleteFunc's count")
	m.want = slices.DeleteFunc(m.want, between)
	m.verify(gone...)
}

// meld melds with a new heap, one way or the other.
func (m *Model[T]) meld() {
	h, ok := m.heap.(Melder[T])
	if !ok {
		return
	}
	other, vs := m.New().(Melder[T]), m.keys()
	other.(Adder[T]).PushAll(vs...)
	if m.Choose(2) == 0 {
		h, other = other, h
	}
	h.Meld(other)
	m.heap = h
	require.Zero(m.T, other.Len(), "Meld leaves the other heap empty")
	require.NoError(m.T, other.Check())
	m.insert(vs...)
	m.verify()
}

// updateAll gives new ranks to the elements outside a range, and leaves the rest.
func (m *Model[T]) updateAll() {
	h, ok := m.heap.(Reranker[T])
	if !ok {
		return
	}
	low, high, keys, calls := m.key(), m.key(), [2]T{m.key(), m.key()}, 0
	update := func(v T) T {
		switch calls++; {
		case m.Compare(v, low) < 0:
			return m.Rerank(v, keys[0])
		case m.Compare(v, high) > 0:
			return m.Rerank(v, keys[1])
		}
		return v
	}
	h.UpdateFunc(update)
	require.Equal(m.T, len(m.want), calls, "UpdateFunc's calls")
	for i := range m.want {
		m.want[i] = update(m.want[i])
	}
	for i := range m.live {
		m.live[i].value = update(m.live[i].value)
	}
	slices.SortFunc(m.want, m.Compare)
	m.verify()
}

func (m *Model[T]) updateStep(op int) {
	h, ok := m.heap.(Updater[T])
	if !ok || len(m.live) == 0 {
		return
	}
	i := m.Choose(len(m.live))
	promoter, promotes := h.(Promoter[T])
	switch target, v := m.live[i], m.key(); {
	case op < 2 && promotes && m.Compare(v, target.value) >= 0:
		require.False(m.T, promoter.Promote(target.ref, v), "Promote of %v to %v", target.value, v)
		m.verify()
	case op < 4:
		update := h.Update
		if op < 2 && promotes {
			update = promoter.Promote
		}
		require.True(m.T, update(target.ref, v), "a change of %v to %v", target.value, v)
		m.remove(target.value)
		m.insert(v)
		m.live[i].value = v
		m.verify()
	case op == 4:
		got, ok := h.Remove(target.ref)
		require.True(m.T, ok && m.Compare(got, target.value) == 0, "Remove gave %v, want %v", got, target.value)
		_, ok = h.Value(target.ref)
		require.False(m.T, ok, "a removed element is still found")
		m.remove(got)
		m.verify(got)
	default:
		m.useStale(v)
	}
}

// useStale requires that a reference whose element has left finds nothing.
func (m *Model[T]) useStale(v T) {
	defer m.verify()
	age := m.Choose(256)
	if len(m.stale) == 0 {
		return
	}
	h, ref := m.heap.(Updater[T]), m.stale[len(m.stale)-1-age%len(m.stale)]
	promoter, promotes := h.(Promoter[T])
	_, found := h.Value(ref)
	_, removed := h.Remove(ref)
	require.False(m.T, found || removed || h.Update(ref, v) || promotes && promoter.Promote(ref, v), "a stale reference found something")
}

func (m *Model[T]) storageStep(op int) {
	grower, grows := m.heap.(Grower)
	shrinker, shrinks := m.heap.(Shrinker)
	switch {
	case op == 0 && m.Choose(8) == 0:
		m.heap.Clear()
		m.removeAll()
	case op == 0:
		m.same(m.want, slices.SortedFunc(m.heap.All(), m.Compare), "All")
	case op == 1:
		// Working on the copy must leave the original as it is.
		twin := *m
		twin.heap, twin.want, twin.live = m.heap.Clone(), slices.Clone(m.want), nil
		twin.push(m.key())
		twin.Finish()
	case grows && m.Choose(2) == 0:
		grower.Grow(m.Choose(200))
	case shrinks:
		shrinker.Shrink()
	}
	m.verify()
}

func (m *Model[T]) insert(vs ...T) {
	for _, v := range vs {
		i, _ := slices.BinarySearchFunc(m.want, v, m.Compare)
		m.want = slices.Insert(m.want, i, v)
	}
}

func (m *Model[T]) remove(v T) {
	i, _ := slices.BinarySearchFunc(m.want, v, m.Compare)
	m.want = slices.Delete(m.want, i, i+1)
}

func (m *Model[T]) removeAll() {
	gone := m.want
	m.want = nil
	m.verify(gone...)
}

// first returns the element that should leave next, if there is one.
func (m *Model[T]) first() []T { return m.want[:min(1, len(m.want))] }

func (m *Model[T]) takeFirst(got T, ok bool, op string) []T {
	gone := optional(got, ok)
	m.same(m.first(), gone, op)
	m.want = m.want[len(gone):]
	return gone
}

func optional[T any](v T, ok bool) []T {
	if ok {
		return []T{v}
	}
	return nil
}

func (m *Model[T]) same(want, got []T, op string) {
	if slices.CompareFunc(want, got, m.Compare) != 0 {
		require.Failf(m.T, op+" disagrees with the model", "want %v\n got %v", want, got)
	}
}

// verify runs after every operation, which removed the elements in gone.
func (m *Model[T]) verify(gone ...T) {
	var err error
	if !underRace {
		err = m.heap.Check()
	}
	if err != nil || m.heap.Len() != len(m.want) {
		require.NoError(m.T, err)
		require.Equal(m.T, len(m.want), m.heap.Len(), "Len")
	}
	m.same(m.first(), optional(m.heap.Peek()), "Peek")
	if h, ok := m.heap.(TwoEnded[T]); ok {
		m.same(m.last(), optional(h.PeekLast()), "PeekLast")
	}
	if h, ok := m.heap.(Namer); ok {
		m.same(m.first(), optional(m.heap.(Updater[T]).Value(h.First())), "First")
	}
	m.live = slices.DeleteFunc(m.live, func(e tracked[T]) bool {
		v, found := m.heap.(Updater[T]).Value(e.ref)
		among := gone
		if found {
			m.same([]T{e.value}, []T{v}, "Value")
			among = m.want
		} else {
			m.stale = append(m.stale, e.ref)
		}
		if _, ok := slices.BinarySearchFunc(among, e.value, m.Compare); !ok {
			require.Failf(m.T, "a reference is out of step", "element %v, found: %v", e.value, found)
		}
		return !found
	})
}
