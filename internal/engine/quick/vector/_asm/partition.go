package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// A cursor is a place in a block. Its refs are nil in a routine that moves none.
type cursor struct{ keys, refs, i Register }

// A splitter sets up what its steps share, and returns the code of one step. That
// loads from in before it stores anything, and advances low and high. valid has a
// bit for each key that counts; the others go to high, last.
type splitter func(pivot Mem) func(in, low, high cursor, valid GPVirtual)

func partition(isa string, withRefs bool, split splitter) {
	name := "partition"
	if withRefs {
		name = "partitionRefs"
	}
	// A routine that moves no references ignores them, so that all four have one type.
	arrays := fmt.Sprintf("inKeys, nextKeys, lowKeys, highKeys *[%d]int64, inRefs, nextRefs, lowRefs, highRefs *[%[1]d]uint32", blockLen)
	TEXT(name+isa, NOSPLIT, "func("+arrays+", pivot int64, n, in, low, high int) (inEnd, lowEnd int)")
	Doc(name + isa + " is Path.Partition with " + isa + ". Its plain Go twin is in twin.go.")
	Pragma("noescape")
	open := func(name string) (c cursor) {
		if c.keys, c.i = load(name+"Keys"), load(name); withRefs {
			c.refs = load(name + "Refs")
		}
		return c
	}
	in, low, high := open("in"), open("low"), open("high")
	splitStep := split(address("pivot"))

	Label("loop")
	for _, out := range []cursor{low, high} {
		CMPQ(out.i, U32(blockLen-step))
		JA(LabelRef("done"))
	}
	left, valid := GP64(), GP64()
	Load(Param("n"), left)
	SUBQ(in.i, left)
	JLE(LabelRef("done"))
	Comment("BZHI reads one byte of its count, which a whole block would wrap.")
	MOVQ(U32(step), valid)
	CMPQ(left, valid)
	CMOVQGT(valid, left)
	MOVQ(U32(1<<step-1), valid)
	BZHIQ(left, valid, valid)
	if PREFETCHT0(at(load("nextKeys"), in.i, 8, 0)); withRefs {
		PREFETCHT0(at(load("nextRefs"), in.i, 4, 0))
	}
	splitStep(in, low, high, valid)
	ADDQ(Imm(step), in.i)
	JMP(LabelRef("loop"))

	Label("done")
	CMPQ(in.i, address("n"))
	CMOVQGT(address("n"), in.i)
	Store(in.i, Return("inEnd"))
	Store(low.i, Return("lowEnd"))
	VZEROUPPER()
	RET()
}

func address(param string) Mem {
	resolved, err := Param(param).Resolve()
	if err != nil {
		panic(err)
	}
	return resolved.Addr
}

// advance follows a step over so many keys, of which those in below went to low.
func advance(low, high cursor, below GPVirtual, keys int) {
	POPCNTQ(below, below)
	ADDQ(below, low.i)
	ADDQ(Imm(uint64(keys)), high.i)
	SUBQ(below, high.i)
}

// splitAVX512 compresses into a register and then stores. Compressing into memory
// is many times slower on some processors.
func splitAVX512(pivot Mem) func(in, low, high cursor, valid GPVirtual) {
	pivots := ZMM()
	VPBROADCASTQ(pivot, pivots)
	return func(in, low, high cursor, valid GPVirtual) {
		keys, refs, counts, below, rest := ZMM(), YMM(), K(), K(), K()
		if VMOVDQU64(at(in.keys, in.i, 8, 0), keys); in.refs != nil {
			VMOVDQU(at(in.refs, in.i, 4, 0), refs)
		}
		KMOVW(valid.As32(), counts)
		VPCMPGTQ(keys, pivots, counts, below)
		KNOTW(below, rest)
		for i, out := range []cursor{low, high} {
			mask, packedKeys, packedRefs := []Register{below, rest}[i], ZMM(), YMM()
			VPCOMPRESSQ_Z(keys, mask, packedKeys)
			if VMOVDQU64(packedKeys, at(out.keys, out.i, 8, 0)); in.refs != nil {
				VPCOMPRESSD_Z(refs, mask, packedRefs)
				VMOVDQU(packedRefs, at(out.refs, out.i, 4, 0))
			}
		}
		KMOVW(below, valid.As32())
		advance(low, high, valid, step)
	}
}

// shuffles is a table with a row for each mask of four keys. A row has the
// permutations that pack the keys that are set, those that are clear, and then the
// same two for their refs.
type shuffles struct{ table Mem }

const rowShift = 7

func newShuffles() shuffles {
	table := GLOBL("shuffles", RODATA|NOPTR)
	for mask := range 16 {
		var packed [2][4]uint64
		for side, wanted := range []int{mask, ^mask} {
			for lane, n := 0, 0; lane < 4; lane++ {
				if wanted>>lane&1 != 0 {
					packed[side][n], n = uint64(lane), n+1
				}
			}
			for n, lane := range packed[side] {
				DATA(mask<<rowShift+32*side+8*n, U64(2*lane|(2*lane+1)<<32))
			}
		}
		for side, lanes := range packed {
			DATA(mask<<rowShift+64+16*side, U64(lanes[0]|lanes[1]<<32))
			DATA(mask<<rowShift+72+16*side, U64(lanes[2]|lanes[3]<<32))
		}
	}
	return shuffles{table}
}

// splitAVX2 takes a step in two halves.
func (s shuffles) splitAVX2(pivot Mem) func(in, low, high cursor, valid GPVirtual) {
	pivots, table := YMM(), GP64()
	VPBROADCASTQ(pivot, pivots)
	LEAQ(s.table, table)
	return func(in, low, high cursor, valid GPVirtual) {
		keys, refs := []Register{YMM(), YMM()}, []Register{XMM(), XMM()}
		for half := range keys {
			if VMOVDQU(at(in.keys, in.i, 8, 4*half), keys[half]); in.refs != nil {
				VMOVDQU(at(in.refs, in.i, 4, 4*half), refs[half])
			}
		}
		for half := range keys {
			compared, row := YMM(), GP64()
			VPCMPGTQ(keys[half], pivots, compared)
			VMOVMSKPD(compared, row.As32())
			ANDQ(valid, row)
			SHLQ(Imm(rowShift), row)
			for side, out := range []cursor{low, high} {
				packedKeys, packedRefs := YMM(), XMM()
				VMOVDQU(at(table, row, 1, 32*side), packedKeys)
				VPERMD(keys[half], packedKeys, packedKeys)
				if VMOVDQU(packedKeys, at(out.keys, out.i, 8, 0)); in.refs != nil {
					VPERMILPS(at(table, row, 1, 64+16*side), refs[half], packedRefs)
					VMOVDQU(packedRefs, at(out.refs, out.i, 4, 0))
				}
			}
			if advance(low, high, row, step/2); half == 0 {
				SHRQ(Imm(step/2), valid)
			}
		}
	}
}
