package main

import (
	"fmt"
	"path"
	"strings"
)

const (
	importPath   = "github.com/heaps/heaps"
	furtherTypes = 10
)

// bare is a package that uses no heap.
const bare = "package use\nfunc All() {}\n"

// numbers differ in their underlying types, so the compiler shares no code
// between them.
var numbers = [1 + furtherTypes]string{
	"int", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64", "float32", "float64",
}

// A use makes a heap, pushes and pops. In its code, NUMBER stands for a number
// type, and ITEM for a struct that holds one.
type use struct{ name, body, declarations string }

const fiveMethods = `
type ITEMs []ITEM
func (s ITEMs) Len() int { return len(s) }
func (s ITEMs) Less(i, j int) bool { return s[i].key < s[j].key }
func (s ITEMs) Swap(i, j int) { s[i], s[j] = s[j], s[i] }
func (s *ITEMs) Push(v any) { *s = append(*s, v.(ITEM)) }
func (s *ITEMs) Pop() any { v := (*s)[len(*s)-1]; *s = (*s)[:len(*s)-1]; return v }
var heapITEM ITEMs`

var uses = []use{
	{"container/heap", `heap.Push(&heapITEM, ITEM{}); println(heap.Pop(&heapITEM).(ITEM).key)`, fiveMethods},
	{"Push, Pop", `heaps.Push(&heapITEM, ITEM{}); println(heaps.Pop(&heapITEM).(ITEM).key)`, fiveMethods},
	{"SlicePush, SlicePop", `heaps.SlicePush(&heapITEM, ITEM{}, lessITEM); v, _ := heaps.SlicePop(&heapITEM, lessITEM); println(v.key)`,
		"var heapITEM []ITEM\nfunc lessITEM(a, b ITEM) bool { return a.key < b.key }"},
	{name: "NewLayeredBy", body: `h := heaps.NewLayeredBy(func(v ITEM) NUMBER { return v.key })
h.Push(ITEM{}); v, _ := h.Pop(); println(v.key)`},
	{name: "NewBinaryBy", body: `h := heaps.NewBinaryBy(func(v ITEM) NUMBER { return v.key })
h.Push(ITEM{}); v, _ := h.Pop(); println(v.key)`},
	{name: "NewLayeredFunc", body: `h := heaps.NewLayeredFunc(func(a, b ITEM) int { return cmp.Compare(a.key, b.key) })
h.Push(ITEM{}); v, _ := h.Pop(); println(v.key)`},
	{name: "NewBinaryFunc", body: `h := heaps.NewBinaryFunc(func(a, b ITEM) int { return cmp.Compare(a.key, b.key) })
h.Push(ITEM{}); v, _ := h.Pop(); println(v.key)`},
	{name: "NewLayered", body: `h := heaps.NewLayered[NUMBER](); h.Push(1); println(h.Pop())`},
	{name: "NewFibonacciBy", body: `h := heaps.NewFibonacciBy(func(v ITEM) NUMBER { return v.key })
h.Push(ITEM{}); v, _ := h.Pop(); println(v.key)`},
	{name: "NewQueue", body: `q := heaps.NewQueue[ITEM, int](); q.Push(ITEM{}, 1); v, p, _ := q.Pop(); println(v.key, p)`},
	{name: "NewQuick", body: `q := heaps.NewQuick[ITEM, int](); q.Push(ITEM{}, 1); v, p, _ := q.Pop(); println(v.key, p)`},
	{name: "NewIndexed", body: `q := heaps.NewIndexed[ITEM, int](); q.Update(q.Push(ITEM{}, 1), 2); v, p, _ := q.Pop(); println(v.key, p)`},
	{name: "NewKeyed", body: `q := heaps.NewKeyed[ITEM, int](); q.Set(ITEM{}, 1); k, p, _ := q.Pop(); println(k.key, p)`},
	{name: "NewMinMax", body: `q := heaps.NewMinMax[ITEM, int](); q.Push(ITEM{}, 1); v, p, _ := q.PopMax(); println(v.key, p)`},
	{name: "SmallestFunc", body: `println(heaps.SmallestFunc(func(yield func(ITEM) bool) { yield(ITEM{}) }, 1, func(a, b ITEM) int { return cmp.Compare(a.key, b.key) }))`},
}

// program returns a package whose function All makes the use with so many types.
func (u use) program(types int) string {
	source := "package use\n"
	for _, imported := range []string{"cmp", "container/heap", importPath} {
		if strings.Contains(u.body, path.Base(imported)+".") {
			source += fmt.Sprintf("import %q\n", imported)
		}
	}
	calls := ""
	for i, number := range numbers[:types] {
		template := "type ITEM struct { key NUMBER; name string }\n" + u.declarations + "\nfunc useITEM() {\n" + u.body + "\n}\n"
		source += strings.NewReplacer("NUMBER", number, "ITEM", fmt.Sprint("item", i)).Replace(template)
		calls += fmt.Sprintf("useitem%d()\n", i)
	}
	return source + "func All() {\n" + calls + "}\n"
}
