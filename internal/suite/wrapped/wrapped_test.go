package wrapped

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// cold matches what runs once for a heap, a doubling or a bulk method. All else is hot.
var cold = regexp.MustCompile(`\.([nN]ew|[sS]tart(Layered|Binary|By|Clone|Func|Ordered)|[iI]nit|With|readerInputs|[mM]eld|[cC]lone|[cC]lear|[gG]row|[dD]elete|UpdateFunc|doubled|Resized|[rR]eorder|Rebuild|` +
	`[pP]ushAll|[sS]hrink|SlotBytes|reallocate|pack$|pack\.|ranking|isSmall|limitFor)|config\)\.|(library|winners)\.(Ordered|Func|Numeric)$|\.Check$|Set\)\.Add|winners\.start|Core\)\.end|pieces\.Copy|winners\.Pick|(winners|array|elements|plain|stable)\.[aA]ll|Core\)\.Len|Layered\)\.Arity|keyed.*All|Quick\)\.entry`)

// small are helpers that a type parameter must not push over the inliner's budget.
var small = regexp.MustCompile(`^(order\.(Bit|Ordered|Func)|guard\.(\(\*generic\)\.(IsFree|Acquire|Change|Require)|Priority)|prefetch\.\(|classic\.|inline\.|sift\.(Parent|Left|Right|Log2|Ancestor|Choose|Move|FindUpOrdered)|` +
	`depth2\.(\(\*hotLayout|fillOrdered)|layered\.(step|takeClaims)|layered\.\(\*(hotLayer|hotLayout)|losers\.\(\*standing|quick\.(\(\*hotEngine|At|has|Push)|winners\.(slotOf|isNumeric|verdictOf|playOff|.*\)\.(Winner|Add|Set|Take)$)|tickets\.(Unmoved|.*Find|.*Left)|interval\.(End|above|partner)|` +
	`pieces\.Append|elements\.(Len|Peek|At)|Array\)\.At|array\.(Push|Pop|Replace|Precedes)$|\)\.plainAt|heaps\.(Slice|keyOf|priorityOf|made|lessIn|swapIn|checkIndex|panicIf))`)

// inlinedMethod matches the methods whose bodies belong in their wrappers.
var inlinedMethod = regexp.MustCompile(`^(depth2|binary|elements)\.\(\*\w+\)\.([pP]ush|Pop|[rR]eplace|pushPop)$`)

// A call is between two functions, named without their paths and type arguments.
type call struct{ from, to string }

var (
	importPath    = regexp.MustCompile(`[\w.-]+/`)
	typeArguments = regexp.MustCompile(`\[.*\]|#.*#`) // or their hash
)

func shortName(symbol string) string {
	return importPath.ReplaceAllString(typeArguments.ReplaceAllString(symbol, ""), "")
}

// calls returns the calls that our hot functions make, if keep wants their symbols. Each is true if
// it is of a hot function too.
func (p *program) calls(keep func(symbol string) bool) map[call]bool {
	calls, from := map[call]bool{}, ""
	for line := range strings.Lines(p.listing) {
		if symbol, _, ok := strings.Cut(line, " STEXT"); ok {
			if from = shortName(symbol); !strings.HasPrefix(symbol, module) || !keep(symbol) || cold.MatchString(from) {
				from = ""
			}
		} else if _, to, ok := strings.Cut(line, "\tCALL\t"); ok && from != "" {
			if to, ok = strings.CutSuffix(to, "(SB)\n"); ok && !strings.HasPrefix(to, "runtime.") {
				calls[call{from, shortName(to)}] = !cold.MatchString(shortName(to))
			}
		}
	}
	return calls
}

// hotCalls returns the calls that the program's generic steps make, in their bodies or in the
// wrappers that those are inlined into.
func (p *program) hotCalls() map[call]bool {
	return p.calls(func(symbol string) bool {
		return strings.Contains(symbol, "go.shape") || inlinedMethod.MatchString(shortName(symbol))
	})
}

func TestAProgramThatNeverImportsUs(t *testing.T) {
	wrapped, direct := bothBuilds(t)
	require.NotContains(t, strings.Fields(goCommand(t, "list", "-f", `{{join .Imports " "}}`, "./testdata/program")), module)

	t.Run("calls no helper that an import would inline", func(t *testing.T) {
		calls, anyway := wrapped.hotCalls(), direct.hotCalls()
		require.True(t, calls[call{"depth2.fillTreeOrdered", "sift.DownWithClaimsOrdered"}], "the test sees no calls")
		require.NotEqual(t, strings.Count(wrapped.listing, "heaps.(*config).flip(SB)"), strings.Count(direct.listing, "heaps.(*config).flip(SB)"),
			"the two builds inline alike, even in a constructor")
		for c, hot := range calls {
			switch {
			case hot && !anyway[c]:
				t.Errorf("%s calls %s, which the direct build inlines; see docs/design.md", c.from, c.to)
			case hot && small.MatchString(c.to) && c.from != c.to:
				t.Errorf("%s calls %s, which has grown too large to inline", c.from, c.to)
			}
		}
	})

	t.Run("reaches the body of a method in one call", func(t *testing.T) {
		wrappers := 0
		for c := range wrapped.calls(func(symbol string) bool { return !strings.Contains(symbol, "go.shape") }) {
			if inlinedMethod.MatchString(c.from) {
				wrappers++
				assert.False(t, strings.HasPrefix(c.to, c.from), "the wrapper of %s calls %s; see inline.Method", c.from, c.to)
			}
		}
		assert.Positive(t, wrappers, "the test sees no wrapper")
	})

	t.Run("allocates no more", func(t *testing.T) {
		const theRuntimesOwn = 0.001 // a step's share of a few
		require.NotEmpty(t, wrapped.jobs)
		for _, job := range wrapped.jobs {
			_, got := wrapped.run(t, job)
			_, want := direct.run(t, job)
			assert.LessOrEqual(t, got, want+theRuntimesOwn, job)
		}
	})
}

// BenchmarkWrapped runs each job in the two builds in turn. It reports the wrapped one's
// time for a step, and the median of its speed as a share of the direct one's.
func BenchmarkWrapped(b *testing.B) {
	wrapped, direct := bothBuilds(b)
	for _, job := range wrapped.jobs {
		b.Run(job, func(b *testing.B) {
			var times, ratios []float64
			for b.Loop() {
				theirs, _ := direct.run(b, job)
				ours, _ := wrapped.run(b, job)
				times, ratios = append(times, ours), append(ratios, theirs/ours)
			}
			b.ReportMetric(median(times), "ns/op")
			b.ReportMetric(median(ratios), "x-direct")
		})
	}
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}
