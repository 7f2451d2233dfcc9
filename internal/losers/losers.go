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

import "io"

// An Input is Values, or if Read is not nil, what that gives until io.EOF.
type Input[T any] struct {
	Values []T
	Read   func() (T, error)
	next   int
}

// A Tree merges its inputs. It reads one only when it is asked for the value after
// that input's last.
type Tree[T any] struct {
	err    error // what ended the merge, if not the end of its inputs
	inputs []Input[T]
	heads  []T // by input: the value read last
	keys   []T // by node: the loser's head, for an ordered type
	bracket
}

// newTree returns a Tree that has read nothing. It keeps the inputs.
func newTree[T any](inputs []Input[T], heads []T, before func(i, j int) bool) Tree[T] {
	return Tree[T]{inputs: inputs, heads: heads, bracket: newBracket(len(inputs), before)}
}

// start reads each input's first value, and plays every match.
func (t *Tree[T]) start() {
	t.play(func(i int) bool {
		in, err := &t.inputs[i], io.EOF
		switch {
		case t.err != nil:
		case in.Read != nil:
			t.heads[i], err = in.Read()
		case len(in.Values) > 0:
			t.heads[i], in.next, err = in.Values[0], 1, nil
		}
		if err != nil {
			t.fail(err)
		}
		return err == nil
	})
	for node := 1; node < len(t.keys); node++ {
		t.keys[node] = t.heads[t.losers[node]&^spent]
	}
}

// fail notes an error other than the end of an input.
func (t *Tree[T]) fail(err error) {
	if err != io.EOF { //nolint:errorlint // as in package io, a wrapped EOF is a failure
		t.err = err
	}
}

// resume starts the merge, or retires the winner, whose read gave err. It returns
// the next value, if there is one.
func (t *Tree[T]) resume(err error) (v T, ok bool) {
	switch {
	case t.winner == unplayed:
		t.start()
	case t.winner < spent:
		leaf := len(t.heads) + t.winner
		if t.fail(err); t.err == nil {
			t.retire()
		}
		for node := leaf >> 1; node > 0 && t.keys != nil; node >>= 1 {
			t.keys[node] = t.heads[t.losers[node]&^spent]
		}
	}
	if t.err != nil {
		t.winner = spent
	}
	if t.winner >= spent {
		return v, false
	}
	return t.heads[t.winner], true
}

// TakeErr returns the error that ended the merge, once.
func (t *Tree[T]) TakeErr() (err error) {
	if t.err != nil {
		err, t.err = t.err, nil
	}
	return err
}
