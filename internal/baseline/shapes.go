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

func takeLast[T any](s *[]*T) *T {
	n := len(*s) - 1
	last := (*s)[n]
	(*s)[n], *s = nil, (*s)[:n]
	return last
}
