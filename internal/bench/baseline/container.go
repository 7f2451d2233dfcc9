package baseline

// Slice is the part of [heap.Interface] that no one varies.
type Slice[T any] []T

// Len is part of [heap.Interface].
func (s Slice[T]) Len() int { return len(s) }

// Swap is part of [heap.Interface].
func (s Slice[T]) Swap(i, j int) { s[i], s[j] = s[j], s[i] }

// Push is part of [heap.Interface].
func (s *Slice[T]) Push(v any) { *s = append(*s, v.(T)) }

// Pop is part of [heap.Interface].
func (s *Slice[T]) Pop() any {
	last := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return last
}
