//go:build race

package heaptest

// Under the race detector a [Model] leaves the invariants to the ordinary run, which takes
// the same steps. Checking them only reads one goroutine's heap, and would double the time.
const underRace = true
