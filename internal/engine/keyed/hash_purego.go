//go:build purego

package keyed

import (
	"encoding/binary"
	"hash/maphash"
	"reflect"
)

// Under this tag maphash.Comparable panics on a nil interface anywhere in a key,
// and hashes blank fields. In Go 1.24.2 it panics on a channel too (golang/go#73657).
// A map does none of these.
func hashOf[K comparable](seed maphash.Seed, key K) uint64 {
	switch reflect.TypeFor[K]().Kind() {
	case reflect.Interface, reflect.Array, reflect.Struct:
		return hashOfParts(seed, key)
	case reflect.Chan:
		return hashOfAddress(seed, reflect.ValueOf(key).Pointer())
	default:
		return maphash.Comparable(seed, key)
	}
}

func hashOfAddress(seed maphash.Seed, address uintptr) uint64 {
	var bytes [8]byte
	return maphash.Bytes(seed, binary.LittleEndian.AppendUint64(bytes[:0], uint64(address)))
}

// hashOfParts is apart because it moves key to the heap.
//
//go:noinline
func hashOfParts[K comparable](seed maphash.Seed, key K) uint64 {
	var none map[K]bool
	_ = none[key] // for its panic, if key cannot be hashed
	var h maphash.Hash
	h.SetSeed(seed)
	write(&h, reflect.ValueOf(&key).Elem())
	return h.Sum64()
}

// write takes v apart, and leaves the plain values in it to maphash.
func write(h *maphash.Hash, v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Invalid: // what a nil interface holds
	case kind == reflect.Interface:
		write(h, v.Elem())
	case kind == reflect.Array:
		for i := range v.Len() {
			write(h, v.Index(i))
		}
	case kind == reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).Name != "_" {
				write(h, v.Field(i))
			}
		}
	case kind == reflect.String:
		maphash.WriteComparable(h, v.String())
	case kind == reflect.Bool:
		maphash.WriteComparable(h, v.Bool())
	case v.CanInt():
		maphash.WriteComparable(h, v.Int())
	case v.CanUint():
		maphash.WriteComparable(h, v.Uint())
	case v.CanFloat():
		maphash.WriteComparable(h, v.Float())
	case v.CanComplex():
		maphash.WriteComparable(h, v.Complex())
	default:
		maphash.WriteComparable(h, v.Pointer())
	}
}
