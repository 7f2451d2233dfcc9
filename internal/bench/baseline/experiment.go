package baseline

import "container/heap"

// The max-first heaps of uint32, for the paper's experiment. They repeat those of ints, because a
// type parameter would add a call to each operation of a baseline.

// NewTextbook32 is [NewTextbook] for uint32, greatest first.
func NewTextbook32(capacity int) Heap[uint32] { return &textbook32{make([]uint32, 0, capacity)} }

type textbook32 struct{ keys []uint32 }

func (h *textbook32) Len() int { return len(h.keys) }
func (h *textbook32) Clear()   { h.keys = h.keys[:0] }

func (h *textbook32) Push(v uint32) {
	h.keys = append(h.keys, v)
	keys := h.keys
	for i := len(keys) - 1; i > 0; {
		parent := (i - 1) / 2
		if keys[i] <= keys[parent] {
			break
		}
		keys[i], keys[parent] = keys[parent], keys[i]
		i = parent
	}
}

func (h *textbook32) Pop() (uint32, bool) {
	n := len(h.keys) - 1
	if n < 0 {
		return 0, false
	}
	top := h.keys[0]
	h.keys[0] = h.keys[n]
	h.keys = h.keys[:n]
	keys := h.keys
	for i := 0; 2*i+1 < n; {
		child := 2*i + 1
		if child+1 < n && keys[child+1] > keys[child] {
			child++
		}
		if keys[child] <= keys[i] {
			break
		}
		keys[i], keys[child] = keys[child], keys[i]
		i = child
	}
	return top, true
}

// NewContainer32 returns a container/heap of uint32, greatest first.
func NewContainer32(capacity int) Heap[uint32] { return &container32{make([]uint32, 0, capacity)} }

type container32 struct{ keys greatest32 }

func (h *container32) Len() int      { return len(h.keys) }
func (h *container32) Clear()        { h.keys = h.keys[:0] }
func (h *container32) Push(v uint32) { heap.Push(&h.keys, v) }

func (h *container32) Pop() (uint32, bool) {
	if len(h.keys) == 0 {
		return 0, false
	}
	return heap.Pop(&h.keys).(uint32), true
}

type greatest32 []uint32

func (s greatest32) Len() int           { return len(s) }
func (s greatest32) Less(i, j int) bool { return s[i] > s[j] }
func (s greatest32) Swap(i, j int)      { s[i], s[j] = s[j], s[i] }
func (s *greatest32) Push(v any)        { *s = append(*s, v.(uint32)) }
func (s *greatest32) Pop() any          { return TakeLast(s) }
