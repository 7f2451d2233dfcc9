package bench

import (
	"container/heap"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps/internal/bench/workload"
)

// Each method that works on a whole heap is timed beside the plain way to do the same:
//
//	PushAll                a loop of Push, into a new heap or a presized one
//	Sorted                 Clone().Drain()
//	DeleteFunc             slices.DeleteFunc and heap.Init, on a container/heap
//	Reorder, UpdateFunc    changing each element and heap.Init, on a container/heap
//	Meld                   a loop of Push over the other heap, and its Clear
//	Clone                  a loop of Push over the heap, into a presized one

// A subject is one heap, with its types hidden so that one table can hold them all. A
// function is nil if the type has no such method. Each is called once for a whole heap.
type subject struct {
	pushEach, pushAll func()
	grow              func(n int)
	sorted, drain     func() (checksum int)
	clone             func() (drain func() int)
	deleteFunc        func(percent int)
	reorder, update   func() // give every element its scrambled priority
	meld              func(other subject)
	pushFrom          func(other subject)
	clear             func()
	heap              any
}

// A kind makes empty subjects that are ready to push the given keys.
type kind struct {
	name      string
	new       func(keys []int) subject
	container func(keys []int) subject // the container/heap that holds the same elements
}

func isPicked(key, percent int) bool { return key%100 < percent }
func scramble(key int) int           { return int(uint32(key) * 2654435761 >> 2) }

// A trial is prepared with the clock stopped. It returns the work to time, which returns the
// heap that it leaves.
type trial func(k kind, keys []int) (timed func() subject)

// A bulkWork is a method of ours and the plain way. offered says whether a type has the method.
type bulkWork struct {
	name        string
	offered     func(subject) bool
	bulk, plain trial
}

func filled(newSubject func([]int) subject, keys []int) subject {
	s := newSubject(keys)
	s.pushEach()
	return s
}

// on makes a trial of work on one heap, which prepare makes.
func on(prepare func(kind, []int) subject, work func(subject)) trial {
	return func(k kind, keys []int) func() subject {
		s := prepare(k, keys)
		return func() subject { work(s); return s }
	}
}

func fresh(k kind, keys []int) subject  { return k.new(keys) }
func ours(k kind, keys []int) subject   { return filled(k.new, keys) }
func theirs(k kind, keys []int) subject { return filled(k.container, keys) }

func presized(k kind, keys []int) subject {
	s := filled(k.new, keys)
	s.clear()
	return s
}

func deleting(percent int) bulkWork {
	work := func(s subject) { s.deleteFunc(percent) }
	return bulkWork{fmt.Sprint("DeleteFunc", percent), func(subject) bool { return true }, on(ours, work), on(theirs, work)}
}

// melding melds three quarters of the keys into the first quarter, or the last quarter into the
// rest.
func melding(name string, quarters int) bulkWork {
	with := func(work func(s, other subject)) trial {
		return func(k kind, keys []int) func() subject {
			s, other := ours(k, keys[:len(keys)*quarters/4]), ours(k, keys[len(keys)*quarters/4:])
			return func() subject { work(s, other); return s }
		}
	}
	return bulkWork{
		name, func(s subject) bool { return s.meld != nil },
		with(func(s, other subject) { s.meld(other) }), with(func(s, other subject) { s.pushFrom(other); other.clear() }),
	}
}

func canPushAll(s subject) bool { return s.pushAll != nil }

var bulkWorks = []bulkWork{
	{"PushAll", canPushAll, on(fresh, func(s subject) { s.pushAll() }), on(fresh, func(s subject) { s.pushEach() })},
	{"PushAllPresized", canPushAll, on(presized, func(s subject) { s.pushAll() }), on(presized, func(s subject) { s.pushEach() })},
	{"Sorted", func(subject) bool { return true }, on(ours, func(s subject) { s.sorted() }), on(ours, func(s subject) { s.clone()() })},
	deleting(2), deleting(90),
	{"Reorder", func(s subject) bool { return s.reorder != nil }, on(ours, func(s subject) { s.reorder() }), on(theirs, func(s subject) { s.reorder() })},
	{"UpdateFunc", func(s subject) bool { return s.update != nil }, on(ours, func(s subject) { s.update() }), on(theirs, func(s subject) { s.reorder() })},
	melding("MeldMany", 1), melding("MeldFew", 3),
	{"Clone", func(subject) bool { return true },
		func(k kind, keys []int) func() subject {
			s := ours(k, keys)
			return func() subject { return subject{drain: s.clone()} }
		},
		func(k kind, keys []int) func() subject {
			s, c := ours(k, keys), k.new(nil)
			return func() subject {
				if c.grow != nil {
					c.grow(len(keys))
				}
				c.pushFrom(s)
				return c
			}
		}},
}

var bulkInputs = []named[func([]int)]{
	{"random", func([]int) {}},
	{"rising", slices.Sort[[]int]},
	{"falling", func(keys []int) { slices.Sort(keys); slices.Reverse(keys) }},
}

// BenchmarkBulk reports the time for each entry. Small heaps are timed many at once, each with
// its own keys, so that a branch predictor cannot learn them.
func BenchmarkBulk(b *testing.B) {
	for _, w := range bulkWorks {
		for _, k := range kinds {
			for _, input := range bulkInputs {
				for _, n := range []int{30, 1000, 200_000} {
					if !w.offered(k.new(nil)) {
						continue
					}
					name := fmt.Sprintf("work=%s/type=%s/input=%s/len=%d/impl=", w.name, k.name, input.name, n)
					b.Run(name+"Plain", func(b *testing.B) { timeTrial(b, w.plain, k, input.impl, n) })
					b.Run(name+"Bulk", func(b *testing.B) { timeTrial(b, w.bulk, k, input.impl, n) })
				}
			}
		}
	}
}

var bulkKeys = workload.Numbers[int](1<<18, workload.Spread)

func timeTrial(b *testing.B, prepare trial, k kind, arrange func([]int), n int) {
	const entriesAtOnce = 1 << 13
	inputs := make([][]int, 4*max(1, entriesAtOnce/n))
	for i := range inputs {
		if i > 0 && n > entriesAtOnce {
			inputs[i] = inputs[0]
			continue
		}
		inputs[i] = slices.Clone(bulkKeys.Take(n))
		arrange(inputs[i])
	}
	timed := make([]func() subject, len(inputs)/4)
	round := 0
	workload.Task{
		Prepare: func() {
			for i := range timed {
				timed[i] = prepare(k, inputs[round%4*len(timed)+i])
			}
			round++
		},
		Run: func() int {
			for _, work := range timed {
				work()
			}
			return len(timed) * n
		},
	}.Time(b)
}

func TestEachBulkMethodAgreesWithThePlainWay(t *testing.T) {
	keys := bulkKeys.Take(500)
	for _, k := range kinds {
		require.Equal(t, theirs(k, keys).drain(), ours(k, keys).sorted(), k.name)
		for _, w := range bulkWorks {
			if w.offered(k.new(nil)) {
				require.Equal(t, w.plain(k, keys)().drain(), w.bulk(k, keys)().drain(), "%s, %s", w.name, k.name)
			}
		}
	}
}

// containerOf is a subject on container/heap, which deleteFunc and reorder change before it calls
// heap.Init.
func containerOf[E any](h heap.Interface, elements []E, key func(E) int, deleteFunc func(percent int), reorder func()) subject {
	return subject{
		pushEach: func() {
			for _, e := range elements {
				heap.Push(h, e)
			}
		},
		drain: func() (sum int) {
			for h.Len() > 0 {
				sum = sum*31 + key(heap.Pop(h).(E))
			}
			return sum
		},
		deleteFunc: func(percent int) { deleteFunc(percent); heap.Init(h) },
		reorder:    func() { reorder(); heap.Init(h) },
	}
}
