package vector

import (
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func forEachPath(t *testing.T, test func(*testing.T, Path)) {
	for path := range AVX512 + 1 {
		t.Run(path.String(), func(t *testing.T) {
			if path > Best() {
				t.Skipf("this processor or build has no %v", path)
			}
			t.Parallel()
			test(t, path)
		})
	}
}

const guardValue, margin = 0x5a5a5a5a, 32

// guarded returns n numbers at some alignment, and a check on the memory around them.
func guarded[T int64 | uint32](t *testing.T, n, alignment int) ([]T, func()) {
	all, start := slices.Repeat([]T{guardValue}, n+2*margin), margin-alignment%16
	return all[start:][:n], func() {
		if slices.ContainsFunc(slices.Concat(all[:start], all[start+n:]), func(v T) bool { return v != guardValue }) {
			require.Fail(t, "a routine wrote outside its array")
		}
	}
}

func randomKey(random *rand.Rand) int64 {
	return []int64{math.MinInt64, -1 << 32, -1, 0, 1 << 31, math.MaxInt64, random.Int64(), -random.Int64()}[random.IntN(8)]
}

func randomBlock(t *testing.T, random *rand.Rand, n, alignment int, hasRefs bool) (Block, func()) {
	keys, checkKeys := guarded[int64](t, BlockLen, alignment)
	refs, checkRefs := guarded[uint32](t, BlockLen, alignment)
	for i := range keys {
		keys[i], refs[i] = randomKey(random), random.Uint32()
	}
	b := Block{Keys: (*[BlockLen]int64)(keys), Len: n}
	if hasRefs {
		b.Refs = (*[BlockLen]uint32)(refs)
	}
	return b, func() { checkKeys(); checkRefs() }
}

type entry struct {
	key int64
	ref uint32
}

func entries(b Block) []entry {
	all := make([]entry, b.Len)
	for i := range all {
		if all[i].key = b.Keys[i]; b.Refs != nil {
			all[i].ref = b.Refs[i]
		}
	}
	return all
}

func TestPartitionAtEveryLengthAndAlignment(t *testing.T) {
	forEachPath(t, func(t *testing.T, path Path) {
		random := rand.New(rand.NewPCG(1, 2))
		for n := range BlockLen + 1 {
			for trial := range 32 {
				hasRefs, inPlace := trial >= 16, (trial+n)%3 == 0
				from, pivot := random.IntN(n+1)&^(Step-1)*random.IntN(2), randomKey(random)
				in, checkIn := randomBlock(t, random, n, trial, hasRefs)
				low, checkLow := randomBlock(t, random, random.IntN(BlockLen+1)*random.IntN(2), trial+n, hasRefs)
				high, checkHigh := randomBlock(t, random, random.IntN(BlockLen+1)*random.IntN(2), trial+3*n, hasRefs)
				if inPlace {
					high = Block{in.Keys, in.Refs, random.IntN(from + 1)}
				}
				given, wantLow, wantHigh, wantEnd := entries(in), entries(low), entries(high), from
				for ; wantEnd < n && (wantEnd%Step != 0 || max(len(wantLow), len(wantHigh)) <= BlockLen-Step); wantEnd++ {
					if e := given[wantEnd]; e.key < pivot {
						wantLow = append(wantLow, e)
					} else {
						wantHigh = append(wantHigh, e)
					}
				}
				end := path.Partition(&in, &low, from, pivot, &low, &high)
				if end != wantEnd || !slices.Equal(wantLow, entries(low)) || !slices.Equal(wantHigh, entries(high)) || !slices.Equal(given[end:], entries(in)[end:]) {
					require.Failf(t, "wrong partition", "length %d, trial %d", n, trial)
				}
				checkIn()
				checkLow()
				checkHigh()
			}
		}
	})
}

func TestCountAtEveryLengthAndAlignment(t *testing.T) {
	forEachPath(t, func(t *testing.T, path Path) {
		random := rand.New(rand.NewPCG(3, 4))
		for n := range PieceLen + 1 {
			for m := 1; m <= PieceLen; m++ {
				keys, checkKeys := guarded[int64](t, PieceLen, m)
				others, checkOthers := guarded[int64](t, PieceLen, n)
				counts, checkCounts := guarded[int64](t, PieceLen, n+m)
				for i := range keys {
					keys[i], others[i] = randomKey(random), randomKey(random)
				}
				path.Count((*[PieceLen]int64)(keys), (*[PieceLen]int64)(others), (*[PieceLen]int64)(counts), n, m)
				for i, key := range keys[:n] {
					require.Len(t, slices.DeleteFunc(slices.Clone(others[:m]), func(other int64) bool { return other <= key }), int(counts[i]))
				}
				checkKeys()
				checkOthers()
				checkCounts()
			}
		}
	})
}

func TestIndexesOutOfRangeNeverReachTheAssembly(t *testing.T) {
	forEachPath(t, func(t *testing.T, path Path) {
		keys := new([BlockLen]int64)
		for _, c := range [][2]int{{BlockLen + 1, 0}, {-1, 0}, {8, 16}, {8, -8}, {8, 1}} {
			require.Panics(t, func() {
				path.Partition(&Block{Keys: keys, Len: c[0]}, &Block{Keys: keys}, c[1], 0, &Block{Keys: keys}, &Block{Keys: keys})
			})
		}
		require.Panics(t, func() {
			path.Partition(&Block{Keys: keys, Len: 8}, &Block{Keys: keys}, 0, 0, &Block{Keys: keys, Len: -1}, &Block{Keys: keys})
		})
		piece := new([PieceLen]int64)
		for _, c := range [][2]int{{PieceLen + 1, 1}, {-1, 1}, {1, 0}, {1, PieceLen + 1}} {
			require.Panics(t, func() { path.Count(piece, piece, piece, c[0], c[1]) })
		}
	})
}

func TestThePathFollowsTheProcessorAndTheSystem(t *testing.T) {
	all := features{^uint32(0), ^uint32(0), ^uint32(0)}
	for goos, want := range map[string]Path{
		"linux": AVX512, "windows": AVX512, "freebsd": AVX512, "openbsd": AVX512, "darwin": AVX2, "ios": AVX2, "netbsd": Go,
	} {
		require.Equal(t, want, supported(goos, all), goos)
		require.Equal(t, Go, supported(goos, features{}), goos)
	}
	for lacks, want := range map[features]Path{
		{basic: 1 << 23}: Go, {basic: 1 << 28}: Go, {extended: 1 << 5}: Go, {extended: 1 << 8}: Go, {saved: 1 << 1}: Go, {saved: 1 << 2}: Go,
		{extended: 1 << 16}: AVX2, {extended: 1 << 31}: AVX2, {saved: 1 << 5}: AVX2, {saved: 1 << 6}: AVX2, {saved: 1 << 7}: AVX2,
	} {
		require.Equal(t, want, supported("linux", features{^lacks.basic, ^lacks.extended, ^lacks.saved}), "without %#x", lacks)
	}
}

func TestGODEBUGTurnsPathsOff(t *testing.T) {
	for godebug, want := range map[string]Path{
		"":                              AVX512,
		"gctrace=1,cpu.aes=off":         AVX512,
		"cpu.avx512f=off":               AVX2,
		"gctrace=1,cpu.avx512vl=off":    AVX2,
		"cpu.avx2=off":                  Go,
		"cpu.avx=off":                   Go,
		"cpu.bmi2=off":                  Go,
		"cpu.popcnt=off":                Go,
		"cpu.all=off":                   Go,
		"cpu.avx2=off,cpu.avx2=on":      AVX512,
		"cpu.avx2=off,cpu.all=on":       AVX512,
		"cpu.all=on,cpu.avx512f=off":    AVX2,
		"cpu.avx2=off,cpu.avx2=maybe":   Go,
		"cpu.avx2,avx2=off,cpu.avx2=no": AVX512,
		"cpu.all=off,cpu.avx=on,cpu.avx2=on,cpu.bmi2=on,cpu.popcnt=on": AVX2,
	} {
		require.Equal(t, want, allowed(godebug), godebug)
	}
}

func TestAProcessStartedWithAllOffTakesTheGoPath(t *testing.T) {
	const allOff = "cpu.all=off"
	switch {
	case !HasAssembly:
		t.Skip("this build has no other path")
	case os.Getenv("GODEBUG") == allOff:
		require.Equal(t, Go, Best())
	default:
		t.Setenv("GODEBUG", allOff)
		output, err := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run", t.Name()).CombinedOutput()
		require.NoError(t, err, string(output))
		require.Contains(t, string(output), "--- PASS")
	}
}
