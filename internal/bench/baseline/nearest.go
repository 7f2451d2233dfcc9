package baseline

import "github.com/heaps/heaps/internal/bench/problem"

// Candidates is [HandWritten] for the search of a tree of boxes.
type Candidates []problem.Candidate

// Push adds v.
func (h *Candidates) Push(v problem.Candidate) {
	*h = append(*h, v)
	values := *h
	for i := len(values) - 1; i > 0; {
		parent := (i - 1) / 2
		if !(values[i].Distance < values[parent].Distance) {
			break
		}
		values[i], values[parent] = values[parent], values[i]
		i = parent
	}
}

// Pop removes and returns the nearest candidate, if there is one.
func (h *Candidates) Pop() (problem.Candidate, bool) {
	values, last := *h, len(*h)-1
	if last < 0 {
		return problem.Candidate{}, false
	}
	first := values[0]
	values[0] = values[last]
	values[last] = problem.Candidate{}
	values = values[:last]
	*h = values
	for i := 0; 2*i+1 < len(values); {
		child := 2*i + 1
		if child+1 < len(values) && values[child+1].Distance < values[child].Distance {
			child++
		}
		if !(values[child].Distance < values[i].Distance) {
			break
		}
		values[i], values[child] = values[child], values[i]
		i = child
	}
	return first, true
}

// Clear removes every candidate, and keeps the storage.
func (h *Candidates) Clear() {
	clear(*h)
	*h = (*h)[:0]
}
