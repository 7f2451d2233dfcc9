package baseline

import (
	"bytes"
	"time"
)

// What real programs hold. Each type has its five methods written out, as its
// author would: a generic [Slice] of pointers would add a call to each.

// A Task is held by pointer, and ordered by one of its fields.
type Task struct {
	Priority int
	Due      time.Time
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
func (s *ByPriority) Pop() any { return takeLast((*[]*Task)(s)) }

// Less is part of [heap.Interface].
func (s ByPriority) Less(i, j int) bool { return s[i].Priority < s[j].Priority }

// ByDue is a container/heap of tasks.
type ByDue []*Task

// Len is part of [heap.Interface].
func (s ByDue) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s ByDue) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *ByDue) Push(v any) { *s = append(*s, v.(*Task)) }

// Pop is part of [heap.Interface].
func (s *ByDue) Pop() any { return takeLast((*[]*Task)(s)) }

// Less is part of [heap.Interface].
func (s ByDue) Less(i, j int) bool { return s[i].Due.Before(s[j].Due) }

// A Cursor is a place in a sorted list of keys.
type Cursor struct {
	Key  []byte
	Rest [][]byte
}

// Next moves to the next key, if there is one.
func (c *Cursor) Next() bool {
	if len(c.Rest) == 0 {
		return false
	}
	c.Key, c.Rest = c.Rest[0], c.Rest[1:]
	return true
}

// ByKey is a container/heap of cursors.
type ByKey []*Cursor

// Len is part of [heap.Interface].
func (s ByKey) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s ByKey) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *ByKey) Push(v any) { *s = append(*s, v.(*Cursor)) }

// Pop is part of [heap.Interface].
func (s *ByKey) Pop() any { return takeLast((*[]*Cursor)(s)) }

// Less is part of [heap.Interface].
func (s ByKey) Less(i, j int) bool { return bytes.Compare(s[i].Key, s[j].Key) < 0 }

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
func (s *Timers) Pop() any { return takeLast((*[]*Timer)(s)) }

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
func (s *Pairs) Pop() any { return takeLast((*[]Pair)(s)) }

func takeLast[T any](s *[]T) (last T) {
	n := len(*s) - 1
	last, (*s)[n], *s = (*s)[n], last, (*s)[:n]
	return last
}
