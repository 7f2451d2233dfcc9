package main

import (
	"cmp"
	"maps"
	"strings"

	"github.com/heaps/heaps"
)

// This file needs no other. To use it, copy it into your package and change the package line.

// mostFrequent returns the first k words by count, and then by spelling.
func mostFrequent(counts map[string]int, k int) []string {
	return heaps.SmallestFunc(maps.Keys(counts), k, func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), strings.Compare(a, b))
	})
}
