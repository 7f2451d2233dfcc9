// Package suite has the tests that run over every type, depth, direction and order.
// variants_test.go lists those, and adapters_test.go makes each a heaptest.Heap.
package suite
