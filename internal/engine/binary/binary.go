// Package binary is the array binary heap: no entry precedes its parent.
//
// Push, Pop and Replace are in comparator.go for a comparator, and in ordered.go for an
// ordered type.
package binary
