// Package vector has the two inner loops of the quickheap, each for AVX2, for
// AVX-512 and in plain Go. twin.go is the plain Go, and says what they do.
//
// The assembly is given arrays of a fixed size, and indexes that have been checked.
// It touches nothing else but a table of its own, and keeps no pointer.
package vector

import (
	"os"
	"runtime"
	"sync"
)

//go:generate go run -C _asm . -pkg vector

const (
	// BlockLen is the most keys that one call partitions.
	BlockLen = 256
	// PieceLen is the most keys that one call counts for.
	PieceLen = 32
	// Step is how many keys a partition takes at once.
	Step = 8
)

// A Path is a set of instructions. A machine that has one has those before it.
type Path uint8

// The paths.
const (
	Go Path = iota
	AVX2
	AVX512
)

func (p Path) String() string { return [...]string{"Go", "AVX2", "AVX512"}[p] }

// The processor is asked on first use, so that a program with no Quick links none of this.
var (
	detection sync.Once
	best      Path
)

// Best returns the last path that this machine and this build have, and that GODEBUG
// allows.
func Best() Path {
	detection.Do(func() { best = min(supported(runtime.GOOS, detect()), allowed(os.Getenv("GODEBUG"))) })
	return best
}

// A Block is some keys, each with a reference unless Refs is nil. What lies past
// the first Len is of no account, and may be overwritten.
type Block struct {
	Keys *[BlockLen]int64
	Refs *[BlockLen]uint32
	Len  int
}

// HasRoom reports whether a partition can take a step into b.
func (b *Block) HasRoom() bool { return uint(b.Len) <= BlockLen-Step }

// Partition appends the keys of in, from a multiple of Step on, to low if they are
// less than pivot and otherwise to high. They keep their order. It stops when
// either has no room, and returns where. high may be in's own storage, up to from.
// next is only a hint, of the block that will be read after in.
func (p Path) Partition(in, next *Block, from int, pivot int64, low, high *Block) (end int) {
	if max(uint(in.Len), uint(low.Len), uint(high.Len)) > BlockLen || uint(from) > uint(in.Len) || from%Step != 0 {
		panic(outOfRange)
	}
	end, lowLen := p.partition(in, next, from, pivot, low, high)
	high.Len += end - from - (lowLen - low.Len)
	low.Len = lowLen
	return end
}

// Count counts, for each of the first n keys, those of the first m others that are
// greater. m is at least 1. The counts past n are of no account.
func (p Path) Count(keys, others, counts *[PieceLen]int64, n, m int) {
	if uint(n) > PieceLen || uint(m-1) >= PieceLen {
		panic(outOfRange)
	}
	p.count(keys, others, counts, n, m)
}

const outOfRange = "heaps: an index of a Quick is out of range: did two goroutines use it at once?"
