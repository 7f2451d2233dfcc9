package baseline

// A Value is a struct with a float key and a pointer. Rest only sets its size: Go compiles the code
// below for each Rest just as if it had been written for that one type.
type Value[Rest any] struct {
	Rest Rest
	Key  float64
	Item *int
}

// HandWritten is the binary heap that a program writes for its own struct. It swaps, and compares a
// field with <.
type HandWritten[Rest any] []Value[Rest]

// Push adds v.
func (h *HandWritten[Rest]) Push(v Value[Rest]) {
	*h = append(*h, v)
	values := *h
	for i := len(values) - 1; i > 0; {
		parent := (i - 1) / 2
		if !(values[i].Key < values[parent].Key) {
			break
		}
		values[i], values[parent] = values[parent], values[i]
		i = parent
	}
}

// Pop removes and returns the value with the least key, if there is one.
func (h *HandWritten[Rest]) Pop() (Value[Rest], bool) {
	values, last := *h, len(*h)-1
	if last < 0 {
		return Value[Rest]{}, false
	}
	first := values[0]
	values[0] = values[last]
	values[last] = Value[Rest]{}
	values = values[:last]
	*h = values
	for i := 0; 2*i+1 < len(values); {
		child := 2*i + 1
		if child+1 < len(values) && values[child+1].Key < values[child].Key {
			child++
		}
		if !(values[child].Key < values[i].Key) {
			break
		}
		values[i], values[child] = values[child], values[i]
		i = child
	}
	return first, true
}

// Clear removes every value, and keeps the storage.
func (h *HandWritten[Rest]) Clear() {
	clear(*h)
	*h = (*h)[:0]
}
