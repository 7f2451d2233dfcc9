// Package depth2 is the layered heap of depth 2, tuned. It is what a Layered runs by default, and
// what a Queue runs unless it has stable ties. Package layered has the paper's own algorithm, which
// is the place to start reading. The main difference here is that new entries wait in a tail, and
// join the tree a whole group at a time.
//
// # Terms
//
//   - An entry is a value and its priority. It precedes another if it leaves the heap strictly
//     before it. The first of some entries is one that none of them precedes.
//   - A position is an index in the array. A slot is an index within a group, or within the tail.
//   - A group is k entries in a row that form a binary heap. Its root is slot 0.
//   - The tree is all the groups. Group g has the children gk+1 to gk+k, and a leaf has none.
//   - A claim is the number, from 0 to k-1, of one of a group's children. Each entry of a group
//     that is not a leaf has a different claim, and is the owner of the child that it claims.
//   - The tail is the entries after the last group. tail.go describes its three modes.
//   - To attach a group is to move k entries from the tail into the tree, as a new leaf.
//   - To fill is to put another entry in place of the first, and sift it down.
//   - An entry climbs when it trades places with the owner of its group.
//   - The layout is all that the heap knows about its array, apart from the entries.
//
// # Invariants
//
// The array holds the groups, and then the tail:
//
//	| group 0 | group 1 | ... | group g | tail |
//
// Between operations:
//
//   - Each group is full, and is a binary heap.
//   - No entry of a group precedes the group's owner. A claim may name a child that is not there
//     yet.
//   - The tail is in the order that its mode says.
//   - Core.First is the position of the heap's first entry: either 0, or the tail's first.
//
// An empty heap behaves as a new one does. Its tail keeps its last mode, which the next push sets
// without reading.
//
// # Files
//
// push.go, pop.go and heap.go are written for a comparator, and have generated copies for ordered
// types, whose names start with z.
//
//	push.go        Push, and attaching a group
//	pop.go         Pop and Replace
//	ordered.go     the steps of those that are written by hand for ordered types
//	comparator.go  the same for a comparator
//	tail.go        the tail's modes
//	layout.go      the tree's arithmetic
//	rebuild.go     ordering a whole array at once
//	prefetch.go    loading groups early, in a heap that is too large for the cache
//	heap.go        the constructor, Clone and Rebuild
//	check.go       the invariants, for tests
package depth2
