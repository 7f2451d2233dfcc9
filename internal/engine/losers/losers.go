// Package losers merges sorted inputs on a tree of losers (Knuth, section 5.4.1).
// Input i is leaf m+i of a binary tree. Each inner node keeps the input that lost
// the match there, so the winner's next value replays one match at each level.
//
//	winner             2
//	losers            (0)
//	           (1)           (3)
//	input    0     1       2     3
//	head     5     8       4     6
//
// While one input keeps winning, its values are compared with the runner-up alone.
// An input that is spent loses every match, and a tie goes to the earlier input.
package losers

import (
	"io"

	"github.com/heaps/heaps/internal/pieces"
)

// An Input is Values, or if Read is not nil, what that gives until io.EOF. One that
// is spent is zeroed, along with its head, so that it keeps nothing alive.
type Input[T any] struct {
	Values []T
	Read   func() (T, error)
	next   int
}

// A Tree merges its inputs. It reads one only when it is asked for the value after
// that input's last.
//
// While a comparator runs, the winner is unplayed. If it panics, the next call
// therefore plays every match again, from heads that have not been given out yet.
type Tree[T any] struct {
	err    error // what ended the merge, if not the end of its inputs
	inputs []Input[T]
	heads  []T // by input: the value read last
	keys   []T // by node: the loser's head, for an ordered type
	opened int // the inputs whose first value has been read
	bracket
}

// start reads each input's first value, unless it has done so, and plays every match.
func (t *Tree[T]) start() {
	for ; t.opened < len(t.inputs); t.opened++ {
		in, err := &t.inputs[t.opened], io.EOF
		if in.Read != nil {
			t.heads[t.opened], err = in.Read()
		} else if len(in.Values) > 0 {
			t.heads[t.opened] = in.Values[0]
			in.next = 1
			err = nil
		}
		if err != nil {
			t.end(t.opened, err)
		}
	}
	t.play(func(i int) bool { return t.inputs[i].Read == nil && t.inputs[i].Values == nil })
	for node := 1; node < len(t.keys); node++ {
		t.keys[node] = t.heads[t.losers[node]&^spent]
	}
}

// end lets go of an input whose read gave err. A failure ends them all.
func (t *Tree[T]) end(input int, err error) {
	t.inputs[input] = Input[T]{}
	t.heads[input] = *new(T)
	if err != io.EOF { //nolint:errorlint // as in package io, a wrapped EOF is a failure
		t.err = err
		t.winner = spent
		pieces.Clear(t.inputs)
		pieces.Clear(t.heads)
		pieces.Clear(t.keys)
	}
}

// resume starts the merge, or retires the winner, whose read gave err. It returns
// the next value, if there is one.
func (t *Tree[T]) resume(err error) (v T, ok bool) {
	switch w := t.winner; {
	case w == unplayed:
		t.start()
	case w < spent:
		t.end(w, err)
		if t.err == nil {
			t.retire()
		}
		for node := (len(t.heads) + w) >> 1; node > 0 && t.keys != nil; node >>= 1 {
			t.keys[node] = t.heads[t.losers[node]&^spent]
		}
	}
	if t.winner >= spent {
		return v, false
	}
	return t.heads[t.winner], true
}

// TakeErr returns the error that ended the merge, once.
func (t *Tree[T]) TakeErr() (err error) {
	if t.err != nil {
		err = t.err
		t.err = nil
	}
	return err
}
