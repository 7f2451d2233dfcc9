// Package pieces copies and zeroes long slices without stopping the rest of the program.
//
// Go cannot preempt a goroutine in the middle of copy, clear or append (golang/go#69327). If a
// collection is starting, as it often is just after a large allocation, every other goroutine then
// waits for that call to end. So these functions halve a slice until its pieces are small. Each
// piece follows a call that is not inlined, because the start of a call is where a goroutine
// yields.
package pieces

import (
	"github.com/heaps/heaps/internal/sizing"
)

// pieceBytes takes some microseconds to copy, or a few hundred if its pages are not mapped yet.
const pieceBytes = 128 << 10

// isPiece reports whether n elements need no halving, or allow none. element is a nil pointer to
// one.
func isPiece(n int, element any) bool { return n <= 1 || n*sizing.Size(element) <= pieceBytes }

// Copy copies all of src to the start of dst. If the two overlap, dst must not start after src.
//
//go:noinline
func Copy[E any](dst, src []E) {
	for !isPiece(len(src), (*E)(nil)) {
		half := len(src) / 2
		Copy(dst, src[:half])
		dst, src = dst[half:], src[half:]
	}
	copy(dst, src)
}

// Clear zeroes s.
//
//go:noinline
func Clear[E any](s []E) {
	for !isPiece(len(s), (*E)(nil)) {
		Clear(s[:len(s)/2])
		s = s[len(s)/2:]
	}
	clear(s)
}

// Resized returns a copy of s, in new storage of the given capacity.
func Resized[E any](s []E, capacity int) []E {
	resized := make([]E, len(s), capacity)
	Copy(resized, s)
	return resized
}

// Clone returns a copy of s with no spare capacity.
func Clone[E any](s []E) []E { return Resized(s, len(s)) }

// Grow is [slices.Grow], for any n.
func Grow[E any](s []E, n int) []E {
	if n > cap(s)-len(s) {
		s = Resized(s, sizing.Reserved(len(s), n, sizing.Size((*E)(nil))))
	}
	return s
}

// Append is append, for one element. It doubles a slice that is full.
func Append[E any](s []E, e E) []E {
	if len(s) == cap(s) {
		s = doubled(s)
	}
	return append(s, e)
}

func doubled[E any](s []E) []E {
	return Resized(s, sizing.Next(len(s), 1, sizing.Size((*E)(nil))))
}
