package inlined

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// assemblyOf returns the amd64 instructions of each function of a package.
func assemblyOf(t *testing.T, pkg string) map[string]string {
	t.Setenv("GOARCH", "amd64")
	listing, err := heaptest.GoCommand(t, "build", "-gcflags=-S", "-o", filepath.Join(t.TempDir(), "program"), pkg)
	require.NoError(t, err, listing)
	functions, name := map[string]string{}, ""
	for line := range strings.Lines(listing) {
		if symbol, _, ok := strings.Cut(line, " STEXT"); ok {
			name = strings.TrimPrefix(symbol, "main.")
		} else if _, instruction, ok := strings.Cut(line, ")\t"); ok {
			functions[name] += instruction
		}
	}
	return functions
}

// costlyCalls returns the calls that remain in a function, but for those that any code makes.
func costlyCalls(assembly string) (calls []string) {
	usual := regexp.MustCompile(`^runtime\.(morestack|panic|gopanic|growslice|gcWriteBarrier|convTstring)|heaps\.outOfRange|^time\.`)
	for _, call := range regexp.MustCompile(`CALL\t(.*)`).FindAllStringSubmatch(assembly, -1) {
		if !usual.MatchString(call[1]) {
			calls = append(calls, call[1])
		}
	}
	return calls
}

func TestTheFunctionsCompileIntoTheirCaller(t *testing.T) {
	functions := assemblyOf(t, "./testdata/program")
	for _, way := range []string{
		"Local", "Field", "Pointer", "Embedded", "AroundACall", "Literal", "Function", "MethodExpression", "Generic[go.shape.string]",
	} {
		require.Contains(t, functions, "inlined"+way)
		assert.Empty(t, costlyCalls(functions["inlined"+way]), "%s: a call was not inlined, or an element is boxed", way)
	}
	assert.Contains(t, functions["inlinedField"], "SET", "a child in cache is picked by a branch")
	assert.Len(t, regexp.MustCompile("MOVBLZX|CMOV").FindAllString(functions["declined"], -1), 1, "a child out of cache is picked with no branch")

	control := strings.Join(costlyCalls(functions["declined"]), "\n")
	assert.Regexp(t, `(?m)^[A-Z0-9]+$`, control, "the test sees no indirect call")
	assert.Contains(t, control, "runtime.", "the test sees no boxing")
}

func TestAStepOfTheTournamentIsOneFunction(t *testing.T) {
	const engine = "github.com/heaps/heaps/internal/engine/winners"
	functions := assemblyOf(t, engine)
	for _, step := range []string{"addKey", "setKey", "promoteKey", "removeKey"} {
		assembly := functions[engine+".(*tournament)."+step]
		assert.Contains(t, assembly, "CMOV", "%s picks a winner by a branch", step)
		for _, call := range costlyCalls(assembly) {
			assert.Regexp(t, `renumber|addSlot|restart|replayApart|runtime\.(newobject|mallocgc)`, call, step) // the last for reflect's panic
		}
	}
}

// A goroutine yields only at the start of a call, so a loop of plain copies would gain nothing.
func TestEachPieceStartsWithAChanceToYield(t *testing.T) {
	seen := 0
	for name, assembly := range assemblyOf(t, "../../engine/winners") {
		if regexp.MustCompile(`pieces\.(Copy|Clear)\[go\.shape`).MatchString(name) {
			seen++
			assert.Contains(t, assembly, "runtime.morestack", name)
			assert.Regexp(t, `CALL\t.*pieces\.(Copy|Clear)`, assembly, name)
		}
	}
	assert.Positive(t, seen)
}

func TestTheFunctionsLinkNoEngine(t *testing.T) {
	symbols := symbolsOf(t, "./testdata/program")
	require.Contains(t, symbols, "main.inlinedLocal")
	assert.Empty(t, regexp.MustCompile(`.*heaps/internal/.*`).FindAllString(symbols, -1))
}

func symbolsOf(t *testing.T, pkg string) string {
	program := filepath.Join(t.TempDir(), "program")
	output, err := heaptest.GoCommand(t, "build", "-o", program, pkg)
	require.NoError(t, err, output)
	symbols, err := heaptest.GoCommand(t, "tool", "nm", program)
	require.NoError(t, err, symbols)
	return symbols
}

// The engine and its array are the two allocations. The heap's own struct would be a third.
func TestAShortLivedHeapStaysOnTheStack(t *testing.T) {
	if testing.CoverMode() != "" {
		t.Skip("the instrumentation makes the constructors too large to inline")
	}
	for name, live := range map[string]func(){
		"NewLayered":     func() { heaps.NewLayered[int]().Push(1) },
		"NewLayeredFunc": func() { heaps.NewLayeredFunc(cmp.Compare[int]).Push(1) },
		"NewBinary":      func() { heaps.NewBinary[int]().Push(1) },
		"NewBinaryFunc":  func() { heaps.NewBinaryFunc(cmp.Compare[int]).Push(1) },
		"NewQueue":       func() { heaps.NewQueue[int, int]().Push(1, 1) },
		"NewQueueFunc":   func() { heaps.NewQueueFunc[int](cmp.Compare[int]).Push(1, 1) },
	} {
		assert.LessOrEqual(t, testing.AllocsPerRun(10, live), 2.0, name)
	}
	for name, construct := range map[string]func(){
		"NewQuick":       func() { heaps.NewQuick[int, int]().Len() },
		"NewIndexed":     func() { heaps.NewIndexed[int, int]().Len() },
		"NewIndexedFunc": func() { heaps.NewIndexedFunc[int](cmp.Compare[int]).Len() },
		"NewKeyed":       func() { heaps.NewKeyed[int, int]().Len() },
		"NewKeyedFunc":   func() { heaps.NewKeyedFunc[int](cmp.Compare[int]).Len() },
	} {
		assert.Zero(t, testing.AllocsPerRun(10, construct), name)
	}
}
