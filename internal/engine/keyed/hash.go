//go:build !purego

package keyed

import "hash/maphash"

func hashOf[K comparable](seed maphash.Seed, key K) uint64 { return maphash.Comparable(seed, key) }
