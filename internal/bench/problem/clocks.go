package problem

// Timers has at most one timer for each connection. Equal times are due in the order of their
// start.
type Timers interface {
	Start(connection, due int)
	Cancel(connection int)
	// Expire removes a timer that is due, if there is one.
	Expire(now int) (connection int, ok bool)
}

// Steps returns the random numbers that drive a long life of n entries.
func Steps(n int) []uint32 {
	random, steps := newRandom(n), make([]uint32, max(1<<15, 5*n))
	for i := range steps {
		steps[i] = random.Uint32()
	}
	return steps
}

// pick returns a number below n, by the high bits of a step.
func pick(step uint32, n int) int { return int(uint64(step) * uint64(n) >> 32) }

// Serve keeps a timeout running for each of n connections. At each step one of them is heard from,
// so its timer is cancelled, and another is started. The clock ticks every eight steps, so many
// times tie. About one timer in nine expires. It returns their number, and a checksum of their
// order.
func Serve(timers Timers, n int, steps []uint32) (expired, checksum int) {
	timeout := func(step uint32) int { return n * int(3+step%4) / 16 }
	for connection, step := range steps[:n] {
		timers.Start(connection, timeout(step))
	}
	for i, step := range steps {
		now, heard := i/8, pick(step, n)
		timers.Cancel(heard)
		timers.Start(heard, now+timeout(step))
		for i%8 == 0 {
			connection, ok := timers.Expire(now)
			if !ok {
				break
			}
			expired++
			checksum = checksum*31 + connection
			timers.Start(connection, now+timeout(step))
		}
	}
	return expired, checksum
}

// Simulate keeps an event waiting for each of n actors. Each event schedules its actor's next, up
// to 64 ticks later. Equal times must leave in the order of their arrival. It returns a checksum of
// the order.
func Simulate(events Queue[int], n int, steps []uint32) (checksum int) {
	for actor, step := range steps[:n] {
		events.Push(actor, pick(step, 64))
	}
	for _, step := range steps {
		actor, now, _ := events.Pop()
		checksum = checksum*31 + actor
		events.Push(actor, now+1+pick(step, 64))
	}
	return checksum
}

// A Pool holds requests, which are only their priorities.
type Pool interface {
	Push(priority int)
	PopMin() int
	PopMax() int
}

// Shed keeps n requests. At each step two arrive, the most urgent is served, and the least urgent
// is shed. It returns a checksum of their order.
func Shed(pool Pool, n int, steps []uint32) (checksum int) {
	const horizon = 1 << 14
	for _, step := range steps[:n] {
		pool.Push(pick(step, horizon))
	}
	for _, step := range steps {
		now := pool.PopMin()
		pool.Push(now + pick(step, horizon))
		pool.Push(now + int(step%horizon))
		checksum = checksum*31 + now + pool.PopMax()
	}
	return checksum
}
