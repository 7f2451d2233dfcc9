//go:build !amd64 || purego

package vector

// HasAssembly reports whether this build has any path but Go.
const HasAssembly = false

func detect() Path { return Go }

func (Path) partition(in *Block, from int, pivot int64, low, high *Block) (end, lowLen int) {
	return partitionGo(in, from, pivot, low, high)
}

func (Path) rank(keys, ranks *[PieceLen]int64, n int) { rankGo(keys, ranks, n) }
