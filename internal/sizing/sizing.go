// Package sizing decides how much storage a heap may have, and how it grows.
package sizing

import (
	"fmt"
	"math"
	"reflect"
)

const (
	// maxBytes bounds a reservation: 4 TiB, or 2 GiB on a 32-bit machine. The
	// runtime answers most larger ones with a fatal error that names no cause.
	maxBytes = min(1<<42, math.MaxInt)
	// MaxLen keeps twice a length, and so a child's index, within an int.
	MaxLen = math.MaxInt / 2
	// firstBytes is the size of a heap's first array.
	firstBytes = 128
)

// Size returns the bytes in an E, or 1 if there are none. It is given a nil *E, because a generic
// function, such as reflect.TypeFor, would be compiled again for each type.
func Size(pointer any) int { return max(1, int(reflect.TypeOf(pointer).Elem().Size())) }

func limit(size int) int { return min(maxBytes/size, MaxLen) }

// Check panics, naming the caller's operation, unless n more elements of the
// given size could follow those held.
func Check(operation string, held, n, size int) { CheckCount(operation, held, n, limit(size)) }

// CheckCount is Check for a heap that holds at most so many.
func CheckCount(operation string, held, n, most int) {
	if n < 0 {
		panic(fmt.Sprintf("heaps: %s(%d): the capacity is negative", operation, n))
	}
	if n > 0 && n > most-held {
		panic(fmt.Sprintf("heaps: %s(%d): that capacity is too large: the heap holds at most %d of these elements", operation, n, most))
	}
}

// Next returns a capacity for n more elements, by doubling. Left to itself, append
// grows a large slice by a quarter, which triples the time of a push.
func Next(held, n, size int) int {
	most := limit(size)
	if n > most-held {
		panic(fmt.Sprintf("heaps: the heap is full: on this machine it holds at most %d of these elements", most))
	}
	return min(max(held+n, 2*held, firstBytes/size, 2), most)
}

// Reserved returns a capacity for n more elements that the user has asked for. It adds at least a
// quarter, which keeps many small requests linear in all.
func Reserved(held, n, size int) int { return min(max(held+n, held+held/4), Next(held, n, size)) }

// HasPointers reports whether a t can keep anything alive.
func HasPointers(t reflect.Type) bool {
	switch kind := t.Kind(); kind {
	case reflect.Array:
		return HasPointers(t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			if HasPointers(t.Field(i).Type) {
				return true
			}
		}
		return false
	default:
		return kind > reflect.Complex128
	}
}
