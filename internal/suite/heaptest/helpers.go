package heaptest

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// IntBytes is the size of an int.
const IntBytes = bits.UintSize / 8

// Seeded returns the same source for the same seed.
func Seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1510)) }

// Ascending returns 0 to n-1.
func Ascending(n int) []int {
	vs := make([]int, n)
	for i := range vs {
		vs[i] = i
	}
	return vs
}

// Scrambled returns 0 to n-1 in a fixed disorder.
func Scrambled(n int) []int {
	vs := Ascending(n)
	Seeded(n).Shuffle(n, func(i, j int) { vs[i], vs[j] = vs[j], vs[i] })
	return vs
}

// Permutations yields vs in every order, each in a new slice.
func Permutations[T any](vs []T) iter.Seq[[]T] {
	if len(vs) == 0 {
		return slices.Values([][]T{nil})
	}
	return func(yield func([]T) bool) {
		for rest := range Permutations(vs[1:]) {
			for i := range vs {
				if !yield(slices.Insert(slices.Clone(rest), i, vs[0])) {
					return
				}
			}
		}
	}
}

// FirstOf breaks out of seq after n values.
func FirstOf[T any](seq iter.Seq[T], n int) (vs []T) {
	for v := range seq {
		if vs = append(vs, v); len(vs) == n {
			break
		}
	}
	return vs
}

// PushEach pushes one at a time. H is a type parameter because to convert one interface to
// another now and then allocates, for the runtime's cache.
func PushEach[T any, H interface{ Push(T) }](h H, vs ...T) {
	for _, v := range vs {
		h.Push(v)
	}
}

// RequireSame is require.Equal, except that NaN equals NaN and nil is empty.
func RequireSame[T cmp.Ordered](t require.TestingT, want, got []T) {
	if slices.Compare(want, got) != 0 {
		require.Equal(t, want, got)
	}
}

// RequireDrains checks h, and that it drains as want.
func RequireDrains[T cmp.Ordered](t *testing.T, h interface {
	Check() error
	Drain() iter.Seq[T]
}, want []T,
) {
	t.Helper()
	require.NoError(t, h.Check())
	RequireSame(t, want, slices.Collect(h.Drain()))
}

// Recovered returns what f panics with, if anything.
func Recovered(f func()) (cause any) {
	defer func() { cause = recover() }()
	f()
	return nil
}

// RequireMisuse checks that f panics with a message of ours that names the mistake.
func RequireMisuse(t *testing.T, mistake string, f func()) {
	t.Helper()
	message := fmt.Sprint(Recovered(f))
	require.True(t, strings.HasPrefix(message, "heaps: "), "panic: %s", message)
	require.Contains(t, message, mistake)
}

// Values collects the first of each pair.
func Values[V, P any](pairs iter.Seq2[V, P]) (vs []V) {
	for v := range pairs {
		vs = append(vs, v)
	}
	return vs
}

// GoCommand runs the go command, or skips the test if there is none.
func GoCommand(t *testing.T, args ...string) (string, error) {
	t.Helper()
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("the go command is not on the path")
	}
	output, err := exec.CommandContext(t.Context(), "go", args...).CombinedOutput()
	return string(output), err
}

// Constructed makes what is assigned to it escape.
var Constructed any
