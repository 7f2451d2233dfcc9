//go:build !purego

package vector

// HasAssembly reports whether this build has any path but Go.
const HasAssembly = true

// detect asks the processor what it has, and the operating system which registers
// it saves (Intel's manual, volume 1, sections 14.3 and 15.2).
func detect() Path {
	const (
		popcnt, osxsave, avx          = 1 << 23, 1 << 27, 1 << 28        // leaf 1, ECX
		avx2, bmi2, avx512f, avx512vl = 1 << 5, 1 << 8, 1 << 16, 1 << 31 // leaf 7, EBX
		savesYMM, savesZMM            = 0x06, 0xe6                       // XCR0
	)
	has := func(bits, wanted uint32) bool { return bits&wanted == wanted }
	leaves, _, _ := cpuid(0)
	if _, _, basic := cpuid(1); leaves < 7 || !has(basic, popcnt|osxsave|avx) {
		return Go
	}
	switch _, extended, _ := cpuid(7); {
	case !has(xgetbv(), savesYMM) || !has(extended, avx2|bmi2):
		return Go
	case !has(xgetbv(), savesZMM) || !has(extended, avx512f|avx512vl):
		return AVX2
	}
	return AVX512
}

func (p Path) partition(in, next *Block, from int, pivot int64, low, high *Block) (end, lowLen int) {
	switch {
	case p == Go:
		return partitionGo(in, from, pivot, low, high)
	case p == AVX2 && in.Refs == nil:
		return partitionAVX2(in.Keys, next.Keys, low.Keys, high.Keys, pivot, in.Len, from, low.Len, high.Len)
	case p == AVX2:
		return partitionRefsAVX2(in.Keys, next.Keys, low.Keys, high.Keys, in.Refs, next.Refs, low.Refs, high.Refs, pivot, in.Len, from, low.Len, high.Len)
	case in.Refs == nil:
		return partitionAVX512(in.Keys, next.Keys, low.Keys, high.Keys, pivot, in.Len, from, low.Len, high.Len)
	}
	return partitionRefsAVX512(in.Keys, next.Keys, low.Keys, high.Keys, in.Refs, next.Refs, low.Refs, high.Refs, pivot, in.Len, from, low.Len, high.Len)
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
