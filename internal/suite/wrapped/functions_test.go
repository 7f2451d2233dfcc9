package wrapped

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// cold are functions that run once for a heap, a doubling or a bulk method, and so may make any
// call. All others are held to the rule for a push or a pop.
var cold = []string{
	"array.Core.EntrySize",
	"array.Core.Len",
	"array.Core.Rearrange",
	"array.Sorted",
	"array.Untyped.Clear",
	"binary.State.Forget",
	"binary.State.Init",
	"binary.layoutOrdered.Init",
	"depth2.layout.flatten",
	"elements.Meld",
	"fibonacci.Forest.Clear",
	"fibonacci.Forest.PushAll",
	"fibonacci.NewBy",
	"fibonacci.unite",
	"guard.New",
	"guard.generic.Check",
	"heaps.Fibonacci.Clear",
	"heaps.Fibonacci.PushAll",
	"heaps.NewQuick",
	"heaps.Quick.Clone",
	"heaps.Quick.DeleteFunc",
	"heaps.comparing",
	"heaps.config.byPriority",
	"heaps.config.flip",
	"heaps.config.melds",
	"heaps.config.oneEnded",
	"heaps.config.twoEnded",
	"heaps.config.unstable",
	"heaps.made",
	"heaps.plain.sorted",
	"keyed.relink",
	"layered.layout.arityFallsAt",
	"layered.layout.init",
	"library.Func",
	"library.Numeric",
	"library.Ordered",
	"losers.NewFunc",
	"losers.NewOrdered",
	"marks.Set.Add",
	"marks.Set.All",
	"marks.Set.Count",
	"marks.Set.addWord",
	"pieces.isPiece",
	"quick.ClearValues",
	"sizing.Check",
	"tickets.Shrink",
	"tickets.firstSerial",
	"topk.limitFor",
	"winners.Clear",
	"winners.Delete",
	"winners.InitOrdered",
	"winners.PushAll",
	"winners.Reorder",
	"winners.SlotBytes",
	"winners.UpdateFunc",
	"winners.beatsIn",
	"winners.start",
	"winners.tournament.Extent",
}

// plain are helpers that have no type parameter, and that a push or a pop may call all the same.
// Only a program that imports us inlines them.
var plain = []string{
	"keyed.table.link",
	"order.FloatKey",
	"order.KeyFloat",
	"tickets.moves.cell",
	"winners.tournament.keyPrecedes",
}

// small are helpers that must stay within the inliner's budget.
var small = []string{
	"array.Array.At",
	"array.Pop",
	"array.Precedes",
	"array.Push",
	"array.Replace",
	"classic.Fix",
	"classic.Heapify",
	"classic.SiftDown",
	"classic.SiftUp",
	"depth2.fillOrdered",
	"depth2.hotLayout.child",
	"depth2.hotLayout.countLevels",
	"depth2.hotLayout.fullAt",
	"depth2.hotLayout.log2k",
	"depth2.hotLayout.owner",
	"depth2.hotLayout.staysFlat",
	"depth2.hotLayout.tailFirst",
	"elements.At",
	"elements.Len",
	"elements.Peek",
	"guard.Priority",
	"guard.generic.Acquire",
	"guard.generic.Change",
	"guard.generic.Changes",
	"guard.generic.IsFree",
	"guard.generic.RequireUnchanged",
	"heaps.SliceFix",
	"heaps.SliceInit",
	"heaps.SlicePop",
	"heaps.SlicePush",
	"heaps.SliceRemove",
	"heaps.checkIndex",
	"heaps.keyOf",
	"heaps.lessIn",
	"heaps.pairs.plainAt",
	"heaps.panicIf",
	"heaps.priorityOf",
	"heaps.swapIn",
	"inline.Callback",
	"inline.Inner",
	"inline.Method",
	"inline.Middle",
	"inline.Outer",
	"interval.Last",
	"interval.above",
	"interval.partner",
	"layered.hotLayer.asChild",
	"layered.hotLayer.child",
	"layered.hotLayer.groupEnd",
	"layered.hotLayer.groupRoot",
	"layered.hotLayer.hasClaims",
	"layered.hotLayer.isGroupRoot",
	"layered.hotLayer.isHeapRoot",
	"layered.hotLayer.linkIndex",
	"layered.hotLayer.owner",
	"layered.hotLayout.begin",
	"layered.stepFunc",
	"layered.stepOrdered",
	"layered.takeClaimsAlongFunc",
	"layered.takeClaimsAlongOrdered",
	"losers.standing.crown",
	"losers.standing.endRun",
	"order.Bit",
	"order.Func.Before",
	"order.Func.Pick",
	"order.Func.PickOrTie",
	"order.Ordered.Before",
	"order.Ordered.Pick",
	"pieces.Append",
	"prefetch.prefetcher.Visit",
	"quick.At",
	"quick.Pop",
	"quick.Push",
	"quick.has",
	"quick.hotEngine.First",
	"quick.hotEngine.drop",
	"quick.hotEngine.firstRef",
	"quick.hotEngine.issue",
	"quick.hotEngine.post",
	"quick.hotEngine.vacate",
	"sift.Ancestor",
	"sift.Choose",
	"sift.FindUpOrdered",
	"sift.Left",
	"sift.Log2",
	"sift.MoveDown",
	"sift.MoveUp",
	"sift.Parent",
	"sift.Right",
	"tickets.Queue.Find",
	"tickets.Queue.left",
	"tickets.unmoved",
	"winners.Queue.Add",
	"winners.Queue.Set",
	"winners.Queue.Take",
	"winners.Queue.Winner",
	"winners.slotOf",
}

// inlinedMethods are those whose bodies belong in their wrappers: see inline.Method.
var inlinedMethods = []string{
	"binary.heapOrdered.Pop",
	"binary.heapOrdered.Push",
	"depth2.heapFunc.Pop",
	"depth2.heapFunc.Push",
	"depth2.heapFunc.Replace",
	"depth2.heapOrdered.Pop",
	"depth2.heapOrdered.Push",
	"depth2.heapOrdered.Replace",
	"elements.By.push",
	"interval.endFunc.Pop",
	"interval.endOrdered.Pop",
	"layered.heapOrdered.Push",
}

// A helper that was renamed would otherwise drop out of the tests, with no failure.
func TestEveryListedFunctionExists(t *testing.T) {
	declared := declaredFunctions(t)
	for _, name := range slices.Concat(cold, plain, small, inlinedMethods) {
		assert.True(t, declared[name], "there is no function %s", name)
	}
}

// declaredFunctions returns the functions of testdata/library, and of all that it uses of ours.
func declaredFunctions(t *testing.T) map[string]bool {
	const files = `{{if not .Standard}}{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}{{end}}`
	declared := map[string]bool{}
	for path := range strings.Lines(goCommand(t, "list", "-deps", "-f", files, "./testdata/library")) {
		if path = strings.TrimSpace(path); path == "" {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Clean(path), nil, parser.SkipObjectResolution)
		require.NoError(t, err)
		for _, declaration := range file.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok {
				declared[file.Name.Name+"."+receiverOf(f)+f.Name.Name] = true
			}
		}
	}
	return declared
}

// receiverOf returns the name of a method's type and a dot, or "" for a function.
func receiverOf(f *ast.FuncDecl) string {
	if f.Recv == nil {
		return ""
	}
	name, _, _ := strings.Cut(types.ExprString(f.Recv.List[0].Type), "[")
	return strings.TrimPrefix(name, "*") + "."
}
