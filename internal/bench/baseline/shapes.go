package baseline

import (
	"bytes"
	"time"
)

// What real programs hold. Each type has its five methods written out, as its
// author would: a generic [Slice] of pointers would add a call to each.

// A Task is held by pointer, and ordered by some of its fields.
type Task struct {
	Priority, ID int
	Due          time.Time
}

// ByPriority is a container/heap of tasks.
type ByPriority []*Task

// Len is part of [heap.Interface].
func (s ByPriority) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s ByPriority) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *ByPriority) Push(v any) { *s = append(*s, v.(*Task)) }

// Pop is part of [heap.Interface].
func (s *ByPriority) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s ByPriority) Less(i, j int) bool { return s[i].Priority < s[j].Priority }

// ByFields is a container/heap of tasks, whose ties go by ID.
type ByFields []*Task

// Len is part of [heap.Interface].
func (s ByFields) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s ByFields) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *ByFields) Push(v any) { *s = append(*s, v.(*Task)) }

// Pop is part of [heap.Interface].
func (s *ByFields) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s ByFields) Less(i, j int) bool { return s[i].Precedes(s[j]) }

// Precedes is the order of [ByFields].
func (t *Task) Precedes(other *Task) bool {
	if t.Priority != other.Priority {
		return t.Priority < other.Priority
	}
	return t.ID < other.ID
}

// ByCall is a container/heap of tasks, with a Less that costs too much to inline.
type ByCall struct{ ByPriority }

// Less is part of [heap.Interface].
//
//go:noinline
func (s *ByCall) Less(i, j int) bool {
	a, b := s.ByPriority[i], s.ByPriority[j]
	if c := a.Due.Compare(b.Due); c != 0 {
		return c < 0
	}
	return a.Precedes(b)
}

// ByDue is a container/heap of tasks.
type ByDue []*Task

// Len is part of [heap.Interface].
func (s ByDue) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s ByDue) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *ByDue) Push(v any) { *s = append(*s, v.(*Task)) }

// Pop is part of [heap.Interface].
func (s *ByDue) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s ByDue) Less(i, j int) bool { return s[i].Due.Before(s[j].Due) }

// A KeyReader is a reader of sorted keys, and the last that it gave.
type KeyReader struct {
	Key  []byte
	Read func() ([]byte, error)
}

// KeyReaders is a container/heap of readers.
type KeyReaders []*KeyReader

// Len is part of [heap.Interface].
func (s KeyReaders) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s KeyReaders) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *KeyReaders) Push(v any) { *s = append(*s, v.(*KeyReader)) }

// Pop is part of [heap.Interface].
func (s *KeyReaders) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s KeyReaders) Less(i, j int) bool { return bytes.Compare(s[i].Key, s[j].Key) < 0 }

// A Timer knows its place in a heap.
type Timer struct{ ID, Due, Index int }

// Timers is a container/heap that keeps each Index current.
type Timers []*Timer

// Len is part of [heap.Interface].
func (s Timers) Len() int { return len(s) }

// Less is part of [heap.Interface].
func (s Timers) Less(i, j int) bool { return s[i].Due < s[j].Due }

// Swap is part of [heap.Interface].
func (s Timers) Swap(i, j int) {
	s[i], s[j] = s[j], s[i]
	s[i].Index, s[j].Index = i, j
}

// Push is part of [heap.Interface].
func (s *Timers) Push(v any) {
	t := v.(*Timer)
	t.Index, *s = len(*s), append(*s, t)
}

// Pop is part of [heap.Interface].
func (s *Timers) Pop() any { return TakeLast(s) }

// A Pair is a number that ranks another, such as an input's head and the input.
type Pair struct{ Key, Value int }

// Pairs is a container/heap of pairs.
type Pairs []Pair

// Len is part of [heap.Interface].
func (s Pairs) Len() int { return len(s) }

// Less is part of [heap.Interface].
func (s Pairs) Less(i, j int) bool { return s[i].Key < s[j].Key }

// Swap is part of [heap.Interface].
func (s Pairs) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Pairs) Push(v any) { *s = append(*s, v.(Pair)) }

// Pop is part of [heap.Interface].
func (s *Pairs) Pop() any { return TakeLast(s) }

// A Visit is a node of a graph, and how far it is.
type Visit struct {
	Node     int
	Distance float64
}

// Visits is a container/heap of visits.
type Visits []Visit

// Len is part of [heap.Interface].
func (s Visits) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s Visits) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Visits) Push(v any) { *s = append(*s, v.(Visit)) }

// Pop is part of [heap.Interface].
func (s *Visits) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s Visits) Less(i, j int) bool { return s[i].Distance < s[j].Distance }

// Least is a container/heap of ints.
type Least []int

// Len is part of [heap.Interface].
func (s Least) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s Least) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Least) Push(v any) { *s = append(*s, v.(int)) }

// Pop is part of [heap.Interface].
func (s *Least) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s Least) Less(i, j int) bool { return s[i] < s[j] }

// Greatest is a container/heap of ints, greatest first.
type Greatest []int

// Len is part of [heap.Interface].
func (s Greatest) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s Greatest) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Greatest) Push(v any) { *s = append(*s, v.(int)) }

// Pop is part of [heap.Interface].
func (s *Greatest) Pop() any { return TakeLast(s) }

// Less is part of [heap.Interface].
func (s Greatest) Less(i, j int) bool { return s[i] > s[j] }

// TakeLast is the Pop of a [heap.Interface].
func TakeLast[S ~[]T, T any](s *S) (last T) {
	n := len(*s) - 1
	last, (*s)[n], *s = (*s)[n], last, (*s)[:n]
	return last
}

// Precedes reports whether p has the lesser key.
func (p Pair) Precedes(other Pair) bool { return p.Key < other.Key }

// A Lesser is an element that orders itself.
type Lesser[T any] interface{ Precedes(other T) bool }

// Generic is a container/heap of any element that orders itself.
type Generic[T Lesser[T]] struct{ Slice[T] }

// Less is part of [heap.Interface].
func (s *Generic[T]) Less(i, j int) bool { return s.Slice[i].Precedes(s.Slice[j]) }

// An Event is a task behind an interface.
type Event interface{ Time() int }

// Time makes a task an [Event].
func (t *Task) Time() int { return t.Priority }

// Events is a container/heap whose Less makes two calls through an interface.
type Events []Event

// Len is part of [heap.Interface].
func (s Events) Len() int { return len(s) }

// Less is part of [heap.Interface].
func (s Events) Less(i, j int) bool { return s[i].Time() < s[j].Time() }

// Swap is part of [heap.Interface].
func (s Events) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Events) Push(x any) { *s = append(*s, x.(Event)) }

// Pop is part of [heap.Interface].
func (s *Events) Pop() any { return TakeLast(s) }
