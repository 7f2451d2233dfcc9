// Package winners is a tournament: a tree of winners (Knuth, section 5.4.1). An entry
// keeps one leaf, its slot, for as long as it stays. Least first, with slot 6 vacant:
//
//	level 2                 2
//	level 1        3                 2
//	leaves    5  3  8  4        2  9  .  7
//	slot      0  1  2  3        4  5  6  7
//
// Each inner node is a copy of the winner among its children. Every change writes one leaf and
// replays the matches above it. That path is known in advance, so its loads overlap, and nothing
// needs to record where an entry went.
//
// A [Queue] has the entries, and a tree of one of two kinds: a [keyTree] for numbers, or a
// [tagTree] for a comparator or strings. The field isNumeric says which. All of a Queue but its
// entries and their order is in a [tournament], which has no type parameter, and so is compiled
// only once.
//
// # Terms
//
//   - A slot is the number of a leaf, and the index of its entry. It is vacant if it has no entry.
//   - The extent is the number of slots in use, vacant or not: the peak number of entries since the
//     queue was last empty or packed. The reach is the number of slots up to the last entry.
//   - To pack a queue is to move its entries to the lowest slots, in the same order.
//   - A stamp counts down with each arrival, so of two equal priorities the greater stamp leaves
//     first.
//   - A tag names an entry. Its high 32 bits are the stamp, and its low 32 bits are the slot.
//   - A place is the number of a node in a tree's storage.
//   - A match is between the children of a node, which are rivals. The winner leaves first.
//   - To replay is to play again the matches above one leaf. To rebuild is to play them all again.
//   - The first tree finds the entry that leaves first. A queue with both ends also has a last
//     tree, over the same slots and in the reverse order.
//   - A label is what the package above this one stores with an entry, to know it again.
//
// # Files
//
//	queue.go     the entries, and each operation on one of them; start here
//	slots.go     which slots are vacant
//	keytree.go   the tree for numbers, whose keys come from keys.go
//	tagtree.go   the tree for a comparator or strings
//	locked.go    the lock around that tree
//	stamps.go    the order of ties
//	levels.go    where the nodes of either tree lie
//	bulk.go      the operations on many entries
//	keybulk.go   what those need of a keyTree
//	tagbulk.go   what those need of a tagTree
//	walk.go      All and Sorted
//	storage.go   growing, cloning and shrinking
//	check.go     the invariants, for tests
package winners
