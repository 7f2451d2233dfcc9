// This program writes the assembly of package vector. It is a module of its own, so
// that avo stays out of users' go.mod. ../twin.go says what each routine does.
package main

import (
	"flag"
	"log"
	"os"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// As in package vector, whose array types would not compile with other values.
const (
	blockLen = 256
	pieceLen = 32
	step     = 8
)

func main() {
	ConstraintExpr("amd64,!purego")
	tables := newShuffles()
	for _, refs := range []bool{false, true} {
		partition("AVX2", refs, tables.splitAVX2)
		partition("AVX512", refs, splitAVX512)
	}
	countAVX2()
	countAVX512()
	cpu()
	write()
}

// outputs are the files to write, by avo's flag for each.
var outputs = map[string]string{"out": "../zvector_amd64.s", "stubs": "../zvector_amd64.go"}

// write generates drafts, and then renames them. avo empties a file as soon as it is told the name,
// so a failure would otherwise leave the package with no assembly.
func write() {
	for name, file := range outputs {
		if err := flag.Set(name, file+".draft"); err != nil {
			log.Fatal(err)
		}
	}
	Generate() // which exits if it fails
	for _, file := range outputs {
		if err := os.Rename(file+".draft", file); err != nil {
			log.Fatal(err)
		}
	}
}

func load(name string) Register { return Load(Param(name), GP64()) }

// at is the address of element i+offset of an array whose elements have the given size.
func at(array, i Register, size, offset int) Mem {
	return Mem{Base: array, Index: i, Scale: uint8(size), Disp: size * offset}
}

func cpu() {
	TEXT("cpuid", NOSPLIT, "func(leaf uint32) (a, b, c uint32)")
	Load(Param("leaf"), EAX)
	XORL(ECX, ECX)
	CPUID()
	Store(EAX, Return("a"))
	Store(EBX, Return("b"))
	Store(ECX, Return("c"))
	RET()

	TEXT("xgetbv", NOSPLIT, "func() uint32")
	XORL(ECX, ECX)
	XGETBV()
	Store(EAX, ReturnIndex(0))
	RET()
}
