//go:build !purego

package vector

// HasAssembly reports whether this build has any path but Go.
const HasAssembly = true

// detect asks the processor what it has, and the operating system which registers it saves.
func detect() (f features) {
	leaves, _, _ := cpuid(0)
	_, _, f.basic = cpuid(1)
	if leaves >= 7 && has(f.basic, osxsave) {
		_, f.extended, _ = cpuid(7)
		f.saved = xgetbv()
	}
	return f
}

func (p Path) partition(in, next *Block, from int, pivot int64, low, high *Block) (end, lowLen int) {
	if p == Go {
		return partitionGo(in, from, pivot, low, high)
	}
	routine := partitionAVX2
	switch {
	case p == AVX512 && in.Refs != nil:
		routine = partitionRefsAVX512
	case p == AVX512:
		routine = partitionAVX512
	case in.Refs != nil:
		routine = partitionRefsAVX2
	}
	return routine(in.Keys, next.Keys, low.Keys, high.Keys, in.Refs, next.Refs, low.Refs, high.Refs, pivot, in.Len, from, low.Len, high.Len)
}

func (p Path) count(keys, others, counts *[PieceLen]int64, n, m int) {
	switch p {
	case AVX512:
		countAVX512(keys, others, counts, n, m)
	case AVX2:
		countAVX2(keys, others, counts, n, m)
	default:
		countGo(keys, others, counts, n, m)
	}
}
