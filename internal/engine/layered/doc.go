// Package layered is the layered heap of any depth M, as Huggins's paper defines it, with the
// corrections that docs/paper.md explains. A Layered runs it at depths 3 and up. Depth 2, the
// default, has a tuned engine in package depth2, whose tests use this one as their reference.
//
// # Terms
//
//   - An entry is a value and its priority. It precedes another if it leaves the heap strictly
//     before it. The first entry of a heap is one that no other precedes.
//   - A position is an index in the array. A slot is an index within one heap or one group.
//   - A heap of depth 1 is a binary heap. A heap of depth M is a k-ary tree of groups.
//   - A group is k entries in a row that form a heap of depth M-1. Group g has the children gk+1 to
//     gk+k. The last group may be partly filled.
//   - The root of a heap or of a group is its slot 0, which holds its first entry.
//   - A claim is the number, from 0 to k-1, of one of a group's children. Each entry of a group
//     with children has a different claim, and is the owner of the child that it claims.
//   - A layer is one level of the recursion: all the heaps of one depth. The outer layer is the
//     whole heap. The base layer has the heaps of depth 2, whose groups are binary heaps.
//   - The hole is the position that is free for the entry being placed. Its path is the positions
//     that it has had in one operation, and a step is one move along that path.
//   - The layout is all that the heap knows about its array, apart from the entries.
//
// # Invariants
//
// At every layer, each group is a heap, and no entry of a group precedes the group's owner. An
// empty heap has no claims, and the k of a new one.
//
// # Files
//
// recursion.go and heap.go are written for a comparator, and have generated copies for ordered
// types, whose names start with z. path.go and push.go are written by hand for each.
//
//	recursion.go   the paper's INSERT and POP; start here
//	path.go        how entries and claims move, which depends on whether a comparison can panic
//	push.go        Push, which calls INSERT
//	heap.go        the constructor, and Pop and Replace, which call POP
//	arity.go       the paper's k
//	groups.go      the arithmetic that depth2 shares
//	layer.go       one layer's claims
//	layout.go      all the layers
//	build.go       ordering a whole array at once
//	check.go       the invariants, for tests
package layered
