// Package copied copies each type by value, for go vet to flag.
package copied

import "github.com/heaps/heaps"

func Layered(heaps.Layered[int])      {}
func Binary(heaps.Binary[int])        {}
func Fibonacci(heaps.Fibonacci[int])  {}
func Queue(heaps.Queue[int, int])     {}
func Keyed(heaps.Keyed[int, int])     {}
func Indexed(heaps.Indexed[int, int]) {}
func MinMax(heaps.MinMax[int, int])   {}
func Quick(heaps.Quick[int, int])     {}
