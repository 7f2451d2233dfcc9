package suite

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/heaps/heaps"
	"github.com/heaps/heaps/internal/suite/heaptest"
)

// The other tests find an adapter's optional methods by a type assertion, and pass over an adapter
// that lacks one. These say what each must offer, so that no test can vanish in that way.

func is[I any](h any) bool {
	_, ok := h.(I)
	return ok
}

// abilities has a test for each of heaptest's interfaces.
func abilities[T any]() map[string]func(h any) bool {
	return map[string]func(any) bool{
		"Heap": is[heaptest.Heap[T]], "Adder": is[heaptest.Adder[T]], "Replacer": is[heaptest.Replacer[T]],
		"Filter": is[heaptest.Filter[T]], "Walker": is[heaptest.Walker[T]], "Melder": is[heaptest.Melder[T]],
		"Reorderer": is[heaptest.Reorderer], "Reranker": is[heaptest.Reranker[T]], "TwoEnded": is[heaptest.TwoEnded[T]],
		"Bounder": is[heaptest.Bounder[T]], "Grower": is[heaptest.Grower], "Shrinker": is[heaptest.Shrinker],
		"Updater": is[heaptest.Updater[T]], "Promoter": is[heaptest.Promoter[T]], "Namer": is[heaptest.Namer],
	}
}

// offered is what each type has, beyond being a Heap, a Filter and a Walker.
var offered = map[string]string{
	"Layered":   "Adder Replacer Melder Reorderer Grower Shrinker",
	"Binary":    "Adder Replacer Melder Reorderer Grower Shrinker",
	"Fibonacci": "Adder Replacer Melder Reorderer Updater",
	"Queue":     "Adder Replacer Reorderer Grower Shrinker",
	"Quick":     "Adder Replacer Grower Shrinker",
	"MinMax":    "Adder Reorderer TwoEnded Bounder Grower Shrinker",
	"Keyed":     "Reorderer Reranker Updater Promoter",
	"Indexed":   "Reorderer Reranker Updater Promoter Namer Grower Shrinker",
}

func assertOffers[T any](t *testing.T, h heaptest.Heap[T], want string) {
	t.Helper()
	for _, h := range []heaptest.Heap[T]{h, h.Clone()} {
		var got []string
		for name, has := range abilities[T]() {
			if has(h) {
				got = append(got, name)
			}
		}
		assert.ElementsMatch(t, strings.Fields("Heap Filter Walker "+want), got, "%T", h)
	}
}

func TestEachAdapterOffersAllThatItsTypeHas(t *testing.T) {
	forEach(t, variants[int](), func(t *testing.T, v variant[int]) {
		want := offered[v.typ]
		if v.bothEnds {
			want += " TwoEnded"
		}
		assertOffers(t, v.new(), want)
	})
	for typ, h := range zeroValues() {
		assertOffers(t, h, offered[typ])
	}
	assertOffers(t, itemize(heaps.NewQuick[heaptest.Item, int]()), offered["Quick"])
}

func TestNoInterfaceIsLeftOutOfThatTest(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "heaptest/heap.go", nil, 0)
	require.NoError(t, err)
	var declared []string
	for node := range ast.Preorder(file) {
		if spec, ok := node.(*ast.TypeSpec); ok && is[*ast.InterfaceType](spec.Type) {
			declared = append(declared, spec.Name.Name)
		}
	}
	assert.ElementsMatch(t, declared, slices.Collect(maps.Keys(abilities[int]())))
}
