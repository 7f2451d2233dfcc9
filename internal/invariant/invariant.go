// Package invariant is what the engines' Check functions share. Only tests call
// those, so the linker leaves them out of a user's program. They work out every
// index for themselves, and share no arithmetic with the code that they check.
package invariant

import (
	"errors"
	"fmt"
)

// A Checker keeps the first broken invariant that it is shown.
type Checker struct {
	Before func(i, j int) bool
	Err    error
}

// Require notes a failure unless the condition holds, and returns the condition.
func (c *Checker) Require(holds bool, failure string) bool {
	if !holds && c.Err == nil {
		c.Err = errors.New(failure)
	}
	return holds
}

// Ordered requires that the entry below does not precede the one above.
func (c *Checker) Ordered(above, below int) {
	if c.Err == nil && above != below && c.Before(below, above) {
		c.Err = fmt.Errorf("entry %d precedes entry %d, which is above it", below, above)
	}
}

// Binary requires a binary heap from start to end.
func (c *Checker) Binary(start, end int) {
	for i := 1; i < end-start; i++ {
		c.Ordered(start+(i-1)/2, start+i)
	}
}

// Owners checks the claims of the k-ary tree of groups from start to end.
func (c *Checker) Owners(start, end, k int, claims []uint16) {
	groups, claimed := (end-start+k-1)/k, make([]bool, k)
	for group := 0; group*k+1 < groups; group++ {
		if !c.Require(len(claims) >= (group+1)*k, "a group with children has no claims") {
			return
		}
		clear(claimed)
		for slot := group * k; slot < (group+1)*k; slot++ {
			claim := int(claims[slot])
			if !c.Require(claim < k && !claimed[claim], "a group's claims are not a permutation") {
				return
			}
			claimed[claim] = true
			if child := group*k + 1 + claim; child < groups {
				c.Ordered(start+slot, start+child*k)
			}
		}
	}
}
