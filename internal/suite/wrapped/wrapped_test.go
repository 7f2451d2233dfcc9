package wrapped

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A call is between two functions, named as in functions_test.go.
type call struct{ from, to string }

var (
	importPath    = regexp.MustCompile(`[\w.-]+/`)
	typeArguments = regexp.MustCompile(`\[.*\]|#.*#`) // or their hash
	punctuation   = strings.NewReplacer("(*", "", ")", "")
)

// shortName turns a symbol into package.Function or package.Type.Method. A function literal has
// more after that, such as .func1.
func shortName(symbol string) string {
	name := typeArguments.ReplaceAllString(symbol, "")
	name = importPath.ReplaceAllString(name, "")
	return punctuation.Replace(name)
}

// isWithin reports whether name is one of functions, or a literal inside one.
func isWithin(name string, functions []string) bool {
	return slices.ContainsFunc(functions, func(f string) bool {
		return name == f || strings.HasPrefix(name, f+".") || strings.HasPrefix(name, f+"-")
	})
}

// calls returns the calls that our functions make, if keep wants their symbols.
func (p *program) calls(keep func(symbol string) bool) map[call]bool {
	calls, from := map[call]bool{}, ""
	for line := range strings.Lines(p.listing) {
		if symbol, _, ok := strings.Cut(line, " STEXT"); ok {
			from = ""
			if strings.HasPrefix(symbol, module) && keep(symbol) {
				from = shortName(symbol)
			}
		} else if _, to, ok := strings.Cut(line, "\tCALL\t"); ok && from != "" {
			if to, ok = strings.CutSuffix(to, "(SB)\n"); ok && !strings.HasPrefix(to, "runtime.") {
				calls[call{from, shortName(to)}] = true
			}
		}
	}
	return calls
}

// hotCalls returns the calls that the program's generic steps make, in their bodies or in the
// wrappers that those are inlined into.
func (p *program) hotCalls() map[call]bool {
	calls := p.calls(func(symbol string) bool {
		return strings.Contains(symbol, "go.shape") || slices.Contains(inlinedMethods, shortName(symbol))
	})
	maps.DeleteFunc(calls, func(c call, _ bool) bool { return isWithin(c.from, cold) || isWithin(c.to, cold) })
	return calls
}

func TestAProgramThatNeverImportsUs(t *testing.T) {
	wrapped, direct := bothBuilds(t)
	require.NotContains(t, strings.Fields(goCommand(t, "list", "-f", `{{join .Imports " "}}`, "./testdata/program")), module)

	t.Run("calls no helper that an import would inline", func(t *testing.T) {
		calls, anyway := wrapped.hotCalls(), direct.hotCalls()
		require.True(t, calls[call{"depth2.fillTreeOrdered", "sift.DownWithClaimsOrdered"}], "the test sees no calls")
		require.NotEqual(t, strings.Count(wrapped.listing, "heaps.(*config).flip(SB)"), strings.Count(direct.listing, "heaps.(*config).flip(SB)"),
			"the two builds inline alike, even in a constructor")
		for c := range calls {
			switch {
			case !anyway[c] && !slices.Contains(plain, c.to):
				t.Errorf("%s calls %s, which the direct build inlines; see docs/design.md", c.from, c.to)
			case slices.Contains(small, c.to) && c.from != c.to:
				t.Errorf("%s calls %s, which has grown too large to inline", c.from, c.to)
			}
		}
	})

	t.Run("reaches the body of a method in one call", func(t *testing.T) {
		wrappers := 0
		for c := range wrapped.calls(func(symbol string) bool { return !strings.Contains(symbol, "go.shape") }) {
			if slices.Contains(inlinedMethods, c.from) {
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
