// This program uses heaps only through a generic library. It prints the names of its
// jobs. Then for each name that it reads, it runs that job, and prints the nanoseconds
// and the allocations of a step.
package main

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/heaps/heaps/internal/suite/wrapped/testdata/library"
)

// A batch leaves about a thousand held. There are too many for a processor to learn.
const batchLen, batches = 2048, 16

type task struct{ rank, id int }

var (
	names []string
	jobs  = map[string]func() (steps int){}
)

func adder[P any](kind string, key func(int) P) func(string, library.Job[P]) {
	random, keys := rand.New(rand.NewPCG(1, 2)), make([]P, batchLen*batches)
	for i := range keys {
		keys[i] = key(random.IntN(1 << 30))
	}
	return func(name string, job library.Job[P]) {
		name = "type=" + name + "/keys=" + kind
		names = append(names, name)
		jobs[name] = func() (steps int) {
			for i := 0; i < len(keys); i += batchLen {
				steps += job(keys[i : i+batchLen])
			}
			return steps
		}
	}
}

func main() {
	ints := adder("int", func(i int) int { return i })
	floats := adder("float", func(i int) float64 { return float64(i) / 3 })
	library.Ordered[*task](ints)
	library.Ordered[*task](floats)
	library.Ordered[*task](adder("string", func(i int) string { return fmt.Sprint(i) }))
	library.Numeric[*task](ints)
	library.Numeric[*task](floats)
	library.Func[*task](func(a, b task) int { return a.rank - b.rank }, adder("comparator", func(i int) task { return task{i, i} }))
	slices.Sort(names)
	fmt.Println(strings.Join(names, " "))

	for input := bufio.NewScanner(os.Stdin); input.Scan(); {
		job := jobs[input.Text()]
		job() // for the storage, and the caches
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		start := time.Now()
		steps := float64(job())
		elapsed := time.Since(start)
		runtime.ReadMemStats(&after)
		fmt.Println(float64(elapsed)/steps, float64(after.Mallocs-before.Mallocs)/steps)
	}
}
