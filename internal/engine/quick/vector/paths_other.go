//go:build !amd64 || purego

package vector

// HasAssembly reports whether this build has any path but Go.
const HasAssembly = false

func detect() features { return features{} }

func (Path) partition(in, _ *Block, from int, pivot int64, low, high *Block) (end, lowLen int) {
	return partitionGo(in, from, pivot, low, high)
}

func (Path) count(keys, others, counts *[PieceLen]int64, n, m int) {
	countGo(keys, others, counts, n, m)
}
