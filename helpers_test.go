package heaps_test

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const intBytes = bits.UintSize / 8

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1510)) }

// ascending returns 0 to n-1.
func ascending(n int) []int {
	vs := make([]int, n)
	for i := range vs {
		vs[i] = i
	}
	return vs
}

// scrambled returns 0 to n-1 in a fixed disorder.
func scrambled(n int) []int {
	vs := ascending(n)
	seeded(n).Shuffle(n, func(i, j int) { vs[i], vs[j] = vs[j], vs[i] })
	return vs
}

// permutations yields vs in every order, each in a new slice.
func permutations[T any](vs []T) iter.Seq[[]T] {
	if len(vs) == 0 {
		return slices.Values([][]T{nil})
	}
	return func(yield func([]T) bool) {
		for rest := range permutations(vs[1:]) {
			for i := range vs {
				if !yield(slices.Insert(slices.Clone(rest), i, vs[0])) {
					return
				}
			}
		}
	}
}

// firstOf breaks out of seq after n values.
func firstOf[T any](seq iter.Seq[T], n int) (vs []T) {
	for v := range seq {
		if vs = append(vs, v); len(vs) == n {
			break
		}
	}
	return vs
}

func pushEach[T any](h interface{ Push(T) }, vs ...T) {
	for _, v := range vs {
		h.Push(v)
	}
}

// requireSame is require.Equal, except that NaN equals NaN and nil is empty.
func requireSame[T cmp.Ordered](t require.TestingT, want, got []T) {
	if slices.Compare(want, got) != 0 {
		require.Equal(t, want, got)
	}
}

// requireDrains checks h, and that it drains as want.
func requireDrains[T cmp.Ordered](t *testing.T, h interface {
	Check() error
	Drain() iter.Seq[T]
}, want []T,
) {
	t.Helper()
	require.NoError(t, h.Check())
	requireSame(t, want, slices.Collect(h.Drain()))
}

// recovered returns what f panics with, if anything.
func recovered(f func()) (cause any) {
	defer func() { cause = recover() }()
	f()
	return nil
}

// requireMisuse checks that f panics with a message of ours that names the mistake.
func requireMisuse(t *testing.T, mistake string, f func()) {
	t.Helper()
	message := fmt.Sprint(recovered(f))
	require.True(t, strings.HasPrefix(message, "heaps: "), "panic: %s", message)
	require.Contains(t, message, mistake)
}

// allocatedBytes counts what f allocates. Its caller must not run in parallel.
func allocatedBytes(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// allocationsOnce is testing.AllocsPerRun with no run beforehand, which would hide growth.
func allocationsOnce(f func()) float64 {
	warm := false
	return testing.AllocsPerRun(1, func() {
		if warm {
			f()
		}
		warm = true
	})
}
