package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A lanes is how one instruction set counts in a vector of keys.
type lanes struct {
	width      int
	vector     func() VecVirtual
	move       func(from, to Op)
	zero       func(v Op)
	countBelow func(key, keys, counts Op) // adds 1 where keys is less than key
}

func countAVX2() {
	count("AVX2", func() lanes {
		return lanes{4, YMM, VMOVDQU, func(v Op) { VPXOR(v, v, v) }, func(key, keys, counts Op) {
			below := YMM()
			VPCMPGTQ(keys, key, below)
			VPSUBQ(below, counts, counts)
		}}
	})
}

func countAVX512() {
	count("AVX512", func() lanes {
		minusOne := ZMM()
		VPTERNLOGQ(Imm(0xff), minusOne, minusOne, minusOne)
		move := func(from, to Op) { VMOVDQU64(from, to) }
		return lanes{8, ZMM, move, func(v Op) { VPXORQ(v, v, v) }, func(key, keys, counts Op) {
			below := K()
			VPCMPGTQ(keys, key, below)
			VPSUBQ(minusOne, counts, below, counts)
		}}
	})
}

// count holds four vectors of keys at a time, and shows them each of the others in turn.
func count(isa string, setUp func() lanes) {
	const held = 4
	TEXT("count"+isa, NOSPLIT, fmt.Sprintf("func(keys, others, counts *[%d]int64, n, m int)", pieceLen))
	Doc("count" + isa + " is Path.Count with " + isa + ". Its plain Go twin is in twin.go.")
	Pragma("noescape")
	keys, others, out, n, m, l := load("keys"), load("others"), load("counts"), load("n"), load("m"), setUp()
	for start := 0; start < pieceLen; start += held * l.width {
		CMPQ(n, Imm(uint64(start)))
		JLE(LabelRef("done"))
		var mine, counts [held]VecVirtual
		offset := func(v int) int { return 8 * (start + v*l.width) }
		for v := range held {
			mine[v], counts[v] = l.vector(), l.vector()
			l.move(Mem{Base: keys, Disp: offset(v)}, mine[v])
			l.zero(counts[v])
		}
		i, key, loop := GP64(), l.vector(), fmt.Sprint("from", start)
		MOVQ(m, i)
		Label(loop)
		VPBROADCASTQ(at(others, i, 8, -1), key)
		for v := range held {
			l.countBelow(key, mine[v], counts[v])
		}
		DECQ(i)
		JNZ(LabelRef(loop))
		for v := range held {
			l.move(counts[v], Mem{Base: out, Disp: offset(v)})
		}
	}
	Label("done")
	VZEROUPPER()
	RET()
}
