package problem

import "slices"

// A Cursor is a place in a sorted list of keys.
type Cursor interface {
	Key() int
	// SeekTo moves to the first key that is not below the target, and reports whether there is one.
	SeekTo(target int) bool
}

type listCursor struct{ rest []int }

func (c *listCursor) Key() int { return c.rest[0] }

func (c *listCursor) SeekTo(target int) bool {
	for len(c.rest) > 0 && c.rest[0] < target {
		c.rest = c.rest[1:]
	}
	return len(c.rest) > 0
}

// A Union is some lists of keys, and rising targets to look for in all of them at once, as a search
// in an index does.
type Union struct {
	Targets []int
	lists   [][]int
	places  []listCursor
	cursors []Cursor
}

// Unions returns unions of so many lists each. A list has eight keys, in pairs that lie so close
// that a seek usually passes both.
func Unions(count, lists int) []*Union {
	const spread, pairs = 1 << 30, 4
	const mostTargets = 25_000 // which keeps a run of the largest job short
	random, unions := newRandom(lists), make([]*Union, count)
	for i := range unions {
		u := &Union{places: make([]listCursor, lists)}
		unions[i] = u
		for list := range lists {
			keys := make([]int, 0, 2*pairs)
			for range pairs {
				key := random.IntN(spread)
				keys = append(keys, key, key+1)
			}
			slices.Sort(keys)
			u.lists = append(u.lists, keys)
			u.cursors = append(u.cursors, &u.places[list])
			u.Targets = append(u.Targets, random.IntN(spread))
		}
		slices.Sort(u.Targets)
		u.Targets = u.Targets[:min(lists, mostTargets)]
	}
	return unions
}

// Len returns the number of lists.
func (u *Union) Len() int { return len(u.lists) }

// Open returns a cursor at the start of each list. The caller must not change the slice.
//
// A program then seeks each target in turn, and adds up the least key that is not below it.
func (u *Union) Open() []Cursor {
	for i, list := range u.lists {
		u.places[i].rest = list
	}
	return u.cursors
}
