package layered

// The index arithmetic of a k-ary tree of groups. k is 1<<shift.
//
// Groups are numbered in array order from the root group, 0. Group g has the k
// children g*k+1 to g*k+k. Each slot of a group with children claims one of them,
// by a number below k.

const (
	// MinArity is the floor under the paper's formula for the outer k.
	// BenchmarkArity chose it; see docs/paper.md.
	MinArity = 64
	// MaxArity is the greatest k: a claim has 16 bits.
	MaxArity = 1 << 16
)

// InnerSlots counts the slots of the groups that have a child, in a heap of n slots.
func InnerSlots(n int, shift uint) int {
	if n <= 1<<shift {
		return 0
	}
	lastGroup := (n - 1) >> shift
	return ((lastGroup-1)>>shift + 1) << shift
}

// Extend lengthens the links of a tree's slots to n. Each new slot claims the child with
// its own number, from which link makes its link.
func Extend[R any](links []R, n int, shift uint, link func(own uint16) R) []R {
	for slot := len(links); slot < n; slot++ {
		links = append(links, link(uint16(slot&(1<<shift-1))))
	}
	return links
}
