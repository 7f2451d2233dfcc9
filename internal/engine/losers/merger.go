package losers

import (
	"io"
	"iter"

	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

//go:generate go run ../../cmd/gen the merger

// A MergerFunc is a [Tree] and its order.
type MergerFunc[P any] struct {
	Tree[P]
	order order.Func[P]
}

// ValuesFunc returns the merge of inputs that cannot fail. Each loop over it starts again.
func ValuesFunc[P any](o order.Func[P], inputs []Input[P]) iter.Seq[P] {
	return func(yield func(P) bool) {
		m := NewFunc(o, pieces.Clone(inputs))
		for {
			v, ok := NextFunc(m)
			if !ok || !yield(v) {
				return
			}
		}
	}
}

// ReadsFunc returns the merge of inputs that may fail. Each loop over it goes on from the last.
func ReadsFunc[P any](o order.Func[P], inputs []Input[P]) iter.Seq2[P, error] {
	m := NewFunc(o, inputs)
	return func(yield func(P, error) bool) {
		for {
			v, ok := NextFunc(m)
			err := m.TakeErr()
			if !ok && err == nil || !yield(v, err) {
				return
			}
		}
	}
}

// NewFunc returns a merger that has read nothing. It keeps the inputs.
func NewFunc[P any](o order.Func[P], inputs []Input[P]) *MergerFunc[P] {
	heads := make([]P, len(inputs))
	m := &MergerFunc[P]{Tree[P]{inputs: inputs, heads: heads}, o}
	m.bracket = newBracket(len(inputs), func(i, j int) bool { return o.Before(heads[i], heads[j]) })
	if !order.CallsOutFunc { // so only in the copy of this file for ordered types
		m.keys = make([]P, len(inputs))
	}
	return m
}

// NextFunc returns the next value. After false, TakeErr tells why there is none.
func NextFunc[P any](m *MergerFunc[P]) (v P, ok bool) {
	w := m.winner
	if uint(w) >= uint(len(m.inputs)) {
		return m.resume(nil)
	}
	switch in := &m.inputs[w]; {
	case uint(in.next) < uint(len(in.Values)):
		v = in.Values[in.next]
		in.next++
	case in.Read == nil:
		return m.resume(io.EOF)
	default:
		var err error
		v, err = in.Read()
		if err != nil {
			return m.resume(err)
		}
	}
	m.heads[w] = v
	if order.CallsOutFunc {
		m.winner = unplayed
	}
	if second := m.runnerUp; second != unknown {
		o := m.order
		stillLeads := second >= spent || w < second && !o.Before(m.heads[second], v) || w > second && o.Before(v, m.heads[second])
		if stillLeads {
			m.winner = w
			m.streak = min(m.streak+1, longRun)
			return v, true
		}
		m.endRun()
	}
	winner, v := replayFunc(m, w, v)
	if m.crown(w, winner) {
		m.startRun()
	}
	return v, true
}
