package enginetest

import "math/rand/v2"

// Burst returns keys to push onto a heap that holds so many, and whose last key is given. They
// rise, fall, stay level or wander, with some jitter. They leave the heap's size just beside one of
// the thresholds, or if it is past that one already, make a short burst.
//
// choose picks from [0, n). It is asked only a few times, so a fuzzer can steer it.
func Burst(thresholds []int, choose func(n int) int, held, last int) []int {
	count := thresholds[choose(len(thresholds))] + choose(5) - 2 - held
	if count <= 0 {
		count = 1 + choose(80)
	}
	random := rand.New(rand.NewPCG(uint64(choose(256)), 0))
	step := []func() int{
		func() int { return 1 },
		func() int { return -1 },
		func() int { return 0 },
		func() int { return random.IntN(21) - 10 },
	}[choose(4)]
	jitter := []int{0, 0, 3, 50, 2000}[choose(5)]
	last += []int{0, 3000, -3000}[choose(3)] // a burst may outrank all that is held
	keys := make([]int, count)
	for i := range keys {
		last += step()
		keys[i] = last + random.IntN(jitter+1)
	}
	return keys
}
