package before

import "container/heap"

// A Changer holds numbered things, and changes any one of them.
type Changer struct {
	all  []Item
	held items
}

// NewChanger returns a Changer with one thing for each of priorities.
func NewChanger(priorities []float64) *Changer {
	c := &Changer{all: make([]Item, len(priorities))}
	for id, p := range priorities {
		c.all[id] = Item{id: id, priority: p}
		heap.Push(&c.held, &c.all[id])
	}
	return c
}

// Update gives a thing a new priority.
func (c *Changer) Update(id int, priority float64) {
	e := &c.all[id]
	e.priority = priority
	heap.Fix(&c.held, e.index)
}

// Requeue cancels a thing, and pushes it again.
func (c *Changer) Requeue(id int, priority float64) {
	e := &c.all[id]
	heap.Remove(&c.held, e.index)
	e.priority = priority
	heap.Push(&c.held, e)
}

// First returns the least priority.
func (c *Changer) First() float64 { return c.held[0].priority }
